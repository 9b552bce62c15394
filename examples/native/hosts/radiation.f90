! Makes every radiative call on solar gas, and checks it against the laws that it must keep.
program radiation
  use, intrinsic :: iso_fortran_env, only: real64
  use corad
  implicit none
  integer, parameter :: count = 2
  real(real64), parameter :: pi = acos(-1.0_real64), warm(count) = [9000, 14000], step = 1e-6_real64
  type(corad_gas) :: gas
  integer :: nodes, last
  real(real64), allocatable :: cells(:, :), start(:, :), sources(:, :), other(:, :), jacobians(:, :, :), populations(:, :)
  real(real64), allocatable :: wavelengths(:), weights(:), opacities(:, :), emissivities(:, :), light(:, :), operators(:, :)
  real(real64) :: heating(count), losses(count), rates(count)

  call must(corad_create('--composition solar --model mel:3 --light trapped --reduced-spectrum 64', gas))
  call must(corad_node_count(gas, nodes))
  call expect(nodes == 64, 'the number of nodes')
  last = gas%variables
  allocate(cells(last, count), sources(last, count), other(last, count), jacobians(last, last, count))
  allocate(wavelengths(nodes), weights(nodes), populations(gas%levels, count))
  allocate(opacities(nodes, count), emissivities(nodes, count), operators(nodes, count))
  call must(corad_nodes(gas, wavelengths, weights))
  call must(corad_equilibrium(gas, [100.0_real64, 100.0_real64], warm, cells))
  start = cells
  call must(corad_populations(gas, cells, populations))
  call expect(all(populations(2, :) > 0 .and. populations(2, :) < 1e-2 * populations(1, :)), 'the populations')

  ! The gas gains what the radiation loses, in plain and preconditioned rates alike.
  call must(corad_opacities(gas, cells, opacities, emissivities))
  light = 0.5_real64 * emissivities / opacities
  call must(corad_local_operators(gas, opacities, [0.1_real64, 0.1_real64], operators))
  call must(corad_untransferred_losses(gas, cells, light, losses))
  heating = 4 * pi * matmul(weights, opacities * light - emissivities)
  call must(corad_radiative_sources(gas, cells, light, sources))
  call expect(all(abs(sources(last, :) / (heating - losses) - 1) < 1e-9), 'the energy of the sources')
  call must(corad_radiative_jacobians(gas, cells, light, other, jacobians, operators))
  call expect(all(abs(other(last, :) / sources(last, :) - 1) < 1e-9) .and. all(jacobians(1, 1, :) < 0), 'the Jacobians')
  call must(corad_radiative_advance(gas, cells, light, step * 1e-3_real64, operators, heating))
  call expect(all(abs((cells(last, :) - start(last, :)) / (1e-3_real64 * step * (heating - losses)) - 1) < 1e-9), 'the closure')

  ! A refusal counts cells and nodes from 1, and changes nothing.
  cells = start
  light(3, 2) = -1
  call expect(corad_radiative_advance(gas, cells, light, step) == corad_bad_input, 'a negative intensity')
  call expect(index(corad_message(), 'cell 2 of the batch: the mean intensity at node 3') > 0, 'its message')
  call expect(maxval(abs(cells - start)) <= 0, 'the cells after it')
  call expect(corad_check(gas, cells) == corad_warning, 'a gas that the nodes were not trained on')
  call expect(index(corad_message(), 'trained with other ions') > 0, 'its message')

  ! One rate a cell takes atoms from the ground state at that rate, beside the gas's own light.
  rates = [1e3_real64, 2e3_real64]
  heating = 1e-19_real64 * rates
  call must(corad_sources(gas, cells, other))
  call must(corad_photoionized_sources(gas, cells, rates, heating, sources))
  call expect(all(abs((other(1, :) - sources(1, :)) / (rates * cells(1, :)) - 1) < 1e-9), 'photo-ionization')
  call must(corad_photoionized_jacobians(gas, cells, rates, heating, other, jacobians))
  call expect(all(abs(other(1, :) / sources(1, :) - 1) < 1e-9), 'the sources beside its Jacobians')
  call must(corad_photoionized_advance(gas, cells, 1e4 * rates, 1e4 * heating, step))
  call expect(all(cells(1, :) < 0.01 * start(1, :)), 'its step')
  call corad_destroy(gas)

contains

  subroutine must(status)
    integer, intent(in) :: status
    call expect(status == corad_ok, 'a call')
  end subroutine

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (.not. holds) error stop 'FAILED: ' // what // ' ' // trim(corad_message())
  end subroutine
end program
