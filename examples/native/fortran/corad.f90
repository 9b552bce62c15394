! CoRad for Fortran 2018. corad.h says what each call does. A batch is an array cells(variables, count), and arrays bring
! their own lengths. Variables, levels and cells count from 1, in messages too. A Jacobian's element (j, i, cell)
! is the derivative of source i by variable j. Values by node are arrays (nodes, count), and the radiative calls' operators and
! heating are optional arguments at the end.
module corad
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: corad_gas, corad_create, corad_destroy, corad_message, corad_name, corad_constants, corad_equilibrium, &
            corad_from_primitives, corad_to_primitives, corad_gas_law, corad_pressure_derivatives, corad_enthalpies, &
            corad_sources, corad_jacobians, corad_advance, corad_transport, corad_diffusion, corad_rates, corad_check, &
            corad_populations, corad_node_count, corad_nodes, corad_opacities, corad_local_operators, &
            corad_radiative_sources, corad_radiative_jacobians, corad_radiative_advance, corad_untransferred_losses, &
            corad_photoionized_sources, corad_photoionized_jacobians, corad_photoionized_advance

  integer, parameter, public :: corad_ok = 0, corad_bad_input = 1, corad_not_converged = 2, corad_no_java = 3, &
                                corad_failed = 4, corad_warning = 5
  integer, parameter, public :: corad_density = 1, corad_pressure = 2, corad_heavy_temperature = 3, &
                                corad_electron_temperature = 4, corad_sound_speed = 5, corad_cv = 6, corad_cp = 7, &
                                corad_electron_cv = 8, corad_gas_law_values = 8
  integer, parameter, public :: corad_viscosity = 1, corad_heavy_conductivity = 2, corad_electron_conductivity = 3, &
                                corad_electrical_conductivity = 4, corad_transport_values = 4
  integer, parameter, public :: corad_excitation = 0, corad_deexcitation = 1, corad_ionization = 2, &
                                corad_three_body_recombination = 3, corad_radiative_recombination = 4

  type :: corad_gas
    type(c_ptr), private :: handle = c_null_ptr
    integer :: variables = 0, densities = 0, levels = 0
  end type

  abstract interface
    integer(c_int) function two_arrays(gas, a, a_length, b, b_length) bind(c)
      import
      type(c_ptr), value :: gas
      real(c_double) :: a(*), b(*)
      integer(c_size_t), value :: a_length, b_length
    end function

    integer(c_int) function three_arrays(gas, a, a_length, b, b_length, c, c_length) bind(c)
      import
      type(c_ptr), value :: gas
      real(c_double) :: a(*), b(*), c(*)
      integer(c_size_t), value :: a_length, b_length, c_length
    end function

    integer(c_int) function four_arrays(gas, a, a_length, b, b_length, c, c_length, d, d_length) &
        bind(c)
      import
      type(c_ptr), value :: gas
      real(c_double), optional :: a(*), b(*), c(*), d(*)
      integer(c_size_t), value :: a_length, b_length, c_length, d_length
    end function

    integer(c_int) function five_arrays(gas, a, a_length, b, b_length, c, c_length, d, d_length, e, e_length) &
        bind(c)
      import
      type(c_ptr), value :: gas
      real(c_double), optional :: a(*), b(*), c(*), d(*), e(*)
      integer(c_size_t), value :: a_length, b_length, c_length, d_length, e_length
    end function

    integer(c_int) function three_and_time(gas, a, a_length, b, b_length, c, c_length, seconds) &
        bind(c)
      import
      type(c_ptr), value :: gas
      real(c_double), optional :: a(*), b(*), c(*)
      integer(c_size_t), value :: a_length, b_length, c_length
      real(c_double), value :: seconds
    end function

    integer(c_int) function four_and_time(gas, a, a_length, b, b_length, c, c_length, d, d_length, seconds) &
        bind(c)
      import
      type(c_ptr), value :: gas
      real(c_double), optional :: a(*), b(*), c(*), d(*)
      integer(c_size_t), value :: a_length, b_length, c_length, d_length
      real(c_double), value :: seconds
    end function
  end interface

  procedure(two_arrays), bind(c, name='corad_constants') :: c_constants
  procedure(three_arrays), bind(c, name='corad_equilibrium') :: c_equilibrium
  procedure(three_arrays), bind(c, name='corad_from_primitives') :: c_from_primitives
  procedure(two_arrays), bind(c, name='corad_to_primitives') :: c_to_primitives
  procedure(two_arrays), bind(c, name='corad_gas_law') :: c_gas_law
  procedure(two_arrays), bind(c, name='corad_pressure_derivatives') :: c_pressure_derivatives
  procedure(two_arrays), bind(c, name='corad_enthalpies') :: c_enthalpies
  procedure(two_arrays), bind(c, name='corad_sources') :: c_sources
  procedure(three_arrays), bind(c, name='corad_jacobians') :: c_jacobians
  procedure(two_arrays), bind(c, name='corad_transport') :: c_transport
  procedure(three_arrays), bind(c, name='corad_diffusion') :: c_diffusion
  procedure(two_arrays), bind(c, name='corad_populations') :: c_populations
  procedure(two_arrays), bind(c, name='corad_nodes') :: c_nodes
  procedure(three_arrays), bind(c, name='corad_opacities') :: c_opacities
  procedure(three_arrays), bind(c, name='corad_local_operators') :: c_local_operators
  procedure(four_arrays), bind(c, name='corad_radiative_sources') :: c_radiative_sources
  procedure(five_arrays), bind(c, name='corad_radiative_jacobians') :: c_radiative_jacobians
  procedure(four_and_time), bind(c, name='corad_radiative_advance') :: c_radiative_advance
  procedure(three_arrays), bind(c, name='corad_untransferred_losses') :: c_untransferred_losses
  procedure(four_arrays), bind(c, name='corad_photoionized_sources') :: c_photoionized_sources
  procedure(five_arrays), bind(c, name='corad_photoionized_jacobians') :: c_photoionized_jacobians
  procedure(three_and_time), bind(c, name='corad_photoionized_advance') :: c_photoionized_advance

  interface
    integer(c_int) function c_create(options, gas) bind(c, name='corad_create_for_fortran')
      import
      character(kind=c_char), intent(in) :: options(*)
      type(c_ptr), intent(out) :: gas
    end function

    subroutine c_destroy(gas) bind(c, name='corad_destroy')
      import
      type(c_ptr), value :: gas
    end subroutine

    type(c_ptr) function c_message() bind(c, name='corad_message')
      import
    end function

    integer(c_size_t) function c_strlen(text) bind(c, name='strlen')
      import
      type(c_ptr), value :: text
    end function

    integer(c_int) function c_sizes(gas, variables, densities, levels) bind(c, name='corad_sizes')
      import
      type(c_ptr), value :: gas
      integer(c_size_t), intent(out) :: variables, densities, levels
    end function

    integer(c_int) function c_node_count(gas, nodes) bind(c, name='corad_node_count')
      import
      type(c_ptr), value :: gas
      integer(c_size_t), intent(inout) :: nodes
    end function

    integer(c_int) function c_name(gas, variable, name, room) bind(c, name='corad_name')
      import
      type(c_ptr), value :: gas
      integer(c_int), value :: variable
      character(kind=c_char) :: name(*)
      integer(c_size_t), value :: room
    end function

    integer(c_int) function c_advance(gas, cells, length, seconds) bind(c, name='corad_advance')
      import
      type(c_ptr), value :: gas
      real(c_double) :: cells(*)
      integer(c_size_t), value :: length
      real(c_double), value :: seconds
    end function

    integer(c_int) function c_rates(gas, process, from, to, a, a_length, b, b_length) bind(c, name='corad_rates')
      import
      type(c_ptr), value :: gas
      integer(c_int), value :: process, from, to
      real(c_double) :: a(*), b(*)
      integer(c_size_t), value :: a_length, b_length
    end function

    integer(c_int) function c_check(gas, cells, length) bind(c, name='corad_check')
      import
      type(c_ptr), value :: gas
      real(c_double) :: cells(*)
      integer(c_size_t), value :: length
    end function
  end interface

contains

  integer(c_size_t) function length(values)
    real(c_double), intent(in), optional :: values(..)
    length = 0
    if (present(values)) length = size(values, kind=c_size_t)
  end function

  ! The length is fixed, since gfortran keeps that of an allocatable result where threads would share it. Trim it.
  character(2048) function corad_message() result(text)
    character(kind=c_char), pointer :: letters(:)
    integer :: k
    call c_f_pointer(c_message(), letters, [c_strlen(c_message())])
    text = ''
    do k = 1, size(letters)
      text(k:k) = letters(k)
    end do
  end function

  integer function corad_create(options, gas) result(status)
    character(*), intent(in) :: options
    type(corad_gas), intent(out) :: gas
    integer(c_size_t) :: variables, densities, levels
    status = c_create(options // c_null_char, gas%handle)
    if (status /= corad_ok) return
    status = c_sizes(gas%handle, variables, densities, levels)
    gas%variables = int(variables)
    gas%densities = int(densities)
    gas%levels = int(levels)
  end function

  subroutine corad_destroy(gas)
    type(corad_gas), intent(inout) :: gas
    call c_destroy(gas%handle)
    gas = corad_gas()
  end subroutine

  integer function corad_name(gas, variable, name) result(status)
    type(corad_gas), intent(in) :: gas
    integer, intent(in) :: variable
    character(*), intent(out) :: name
    character(len(name) + 1, c_char) :: ended
    ended = c_null_char
    status = c_name(gas%handle, variable - 1, ended, len(ended, c_size_t))
    name = ended(:index(ended, c_null_char) - 1)
  end function

  integer function corad_constants(gas, molar_masses, formation_energies) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(inout) :: molar_masses(:), formation_energies(:)
    status = c_constants(gas%handle, molar_masses, length(molar_masses), formation_energies, length(formation_energies))
  end function

  integer function corad_equilibrium(gas, pressures, temperatures, cells) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: pressures(:), temperatures(:)
    real(c_double), contiguous, intent(inout) :: cells(:, :)
    status = c_equilibrium(gas%handle, &
                   pressures, length(pressures), temperatures, length(temperatures), cells, length(cells))
  end function

  integer function corad_from_primitives(gas, densities, primitives, cells) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: densities(:), primitives(:, :)
    real(c_double), contiguous, intent(inout) :: cells(:, :)
    status = c_from_primitives(gas%handle, &
                   densities, length(densities), primitives, length(primitives), cells, length(cells))
  end function

  integer function corad_to_primitives(gas, cells, primitives) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :)
    real(c_double), contiguous, intent(inout) :: primitives(:, :)
    status = c_to_primitives(gas%handle, cells, length(cells), primitives, length(primitives))
  end function

  integer function corad_gas_law(gas, cells, values) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :)
    real(c_double), contiguous, intent(inout) :: values(:, :)
    status = c_gas_law(gas%handle, cells, length(cells), values, length(values))
  end function

  integer function corad_pressure_derivatives(gas, cells, derivatives) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :)
    real(c_double), contiguous, intent(inout) :: derivatives(:, :)
    status = c_pressure_derivatives(gas%handle, cells, length(cells), derivatives, length(derivatives))
  end function

  integer function corad_enthalpies(gas, cells, enthalpies) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :)
    real(c_double), contiguous, intent(inout) :: enthalpies(:, :)
    status = c_enthalpies(gas%handle, cells, length(cells), enthalpies, length(enthalpies))
  end function

  integer function corad_sources(gas, cells, sources) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :)
    real(c_double), contiguous, intent(inout) :: sources(:, :)
    status = c_sources(gas%handle, cells, length(cells), sources, length(sources))
  end function

  integer function corad_jacobians(gas, cells, sources, jacobians) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :)
    real(c_double), contiguous, intent(inout) :: sources(:, :), jacobians(:, :, :)
    status = c_jacobians(gas%handle, &
                   cells, length(cells), sources, length(sources), jacobians, length(jacobians))
  end function

  integer function corad_transport(gas, cells, coefficients) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :)
    real(c_double), contiguous, intent(inout) :: coefficients(:, :)
    status = c_transport(gas%handle, cells, length(cells), coefficients, length(coefficients))
  end function

  integer function corad_diffusion(gas, cells, gradients, fluxes) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :), gradients(:, :)
    real(c_double), contiguous, intent(inout) :: fluxes(:, :)
    status = c_diffusion(gas%handle, &
                   cells, length(cells), gradients, length(gradients), fluxes, length(fluxes))
  end function

  integer function corad_advance(gas, cells, seconds) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(inout) :: cells(:, :)
    real(c_double), intent(in) :: seconds
    status = c_advance(gas%handle, cells, length(cells), seconds)
  end function

  integer function corad_rates(gas, process, from, to, temperatures, coefficients) result(status)
    type(corad_gas), intent(in) :: gas
    integer, intent(in) :: process, from, to
    real(c_double), contiguous, intent(in) :: temperatures(:)
    real(c_double), contiguous, intent(inout) :: coefficients(:)
    status = c_rates(gas%handle, process, from - 1, to - 1, &
                     temperatures, length(temperatures), coefficients, length(coefficients))
  end function

  integer function corad_check(gas, cells) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :)
    status = c_check(gas%handle, cells, length(cells))
  end function

  integer function corad_node_count(gas, nodes) result(status)
    type(corad_gas), intent(in) :: gas
    integer, intent(out) :: nodes
    integer(c_size_t) :: count
    count = 0
    status = c_node_count(gas%handle, count)
    nodes = int(count)
  end function

  integer function corad_populations(gas, cells, populations) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :)
    real(c_double), contiguous, intent(inout) :: populations(:, :)
    status = c_populations(gas%handle, cells, length(cells), populations, length(populations))
  end function

  integer function corad_nodes(gas, wavelengths, weights) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(inout) :: wavelengths(:), weights(:)
    status = c_nodes(gas%handle, wavelengths, length(wavelengths), weights, length(weights))
  end function

  integer function corad_opacities(gas, cells, opacities, emissivities) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :)
    real(c_double), contiguous, intent(inout) :: opacities(:, :), emissivities(:, :)
    status = c_opacities(gas%handle, cells, length(cells), opacities, length(opacities), emissivities, length(emissivities))
  end function

  integer function corad_local_operators(gas, opacities, widths, operators) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: opacities(:, :), widths(:)
    real(c_double), contiguous, intent(inout) :: operators(:, :)
    status = c_local_operators(gas%handle, opacities, length(opacities), widths, length(widths), operators, length(operators))
  end function

  integer function corad_radiative_sources(gas, cells, mean_intensities, sources, operators) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :), mean_intensities(:, :)
    real(c_double), contiguous, intent(inout) :: sources(:, :)
    real(c_double), contiguous, intent(in), optional :: operators(:, :)
    status = c_radiative_sources(gas%handle, cells, length(cells), mean_intensities, length(mean_intensities), &
                                 operators, length(operators), sources, length(sources))
  end function

  integer function corad_radiative_jacobians(gas, cells, mean_intensities, sources, jacobians, operators) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :), mean_intensities(:, :)
    real(c_double), contiguous, intent(inout) :: sources(:, :), jacobians(:, :, :)
    real(c_double), contiguous, intent(in), optional :: operators(:, :)
    status = c_radiative_jacobians(gas%handle, cells, length(cells), mean_intensities, length(mean_intensities), &
                                   operators, length(operators), sources, length(sources), jacobians, length(jacobians))
  end function

  integer function corad_radiative_advance(gas, cells, mean_intensities, seconds, operators, heating) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: mean_intensities(:, :)
    real(c_double), contiguous, intent(inout) :: cells(:, :)
    real(c_double), contiguous, intent(in), optional :: operators(:, :), heating(:)
    real(c_double), intent(in) :: seconds
    status = c_radiative_advance(gas%handle, cells, length(cells), mean_intensities, length(mean_intensities), &
                                 operators, length(operators), heating, length(heating), seconds)
  end function

  integer function corad_untransferred_losses(gas, cells, mean_intensities, losses) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :), mean_intensities(:, :)
    real(c_double), contiguous, intent(inout) :: losses(:)
    status = c_untransferred_losses(gas%handle, cells, length(cells), mean_intensities, length(mean_intensities), &
                                    losses, length(losses))
  end function

  integer function corad_photoionized_sources(gas, cells, rates, heating, sources) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :), rates(:), heating(:)
    real(c_double), contiguous, intent(inout) :: sources(:, :)
    status = c_photoionized_sources(gas%handle, cells, length(cells), rates, length(rates), heating, length(heating), &
                                    sources, length(sources))
  end function

  integer function corad_photoionized_jacobians(gas, cells, rates, heating, sources, jacobians) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: cells(:, :), rates(:), heating(:)
    real(c_double), contiguous, intent(inout) :: sources(:, :), jacobians(:, :, :)
    status = c_photoionized_jacobians(gas%handle, cells, length(cells), rates, length(rates), heating, length(heating), &
                                      sources, length(sources), jacobians, length(jacobians))
  end function

  integer function corad_photoionized_advance(gas, cells, rates, heating, seconds) result(status)
    type(corad_gas), intent(in) :: gas
    real(c_double), contiguous, intent(in) :: rates(:), heating(:)
    real(c_double), contiguous, intent(inout) :: cells(:, :)
    real(c_double), intent(in) :: seconds
    status = c_photoionized_advance(gas%handle, cells, length(cells), rates, length(rates), heating, length(heating), seconds)
  end function
end module
