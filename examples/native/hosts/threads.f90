! Steps 100,000 cells on OpenMP's threads, with floating-point traps on, and writes them before and after for SameBits.java.
program threads
  use, intrinsic :: iso_fortran_env, only: real64
  use corad
  implicit none
  integer, parameter :: count = 100000, batch = 1000
  type(corad_gas) :: gas
  real(real64), allocatable :: cells(:, :), primitives(:, :), law(:, :), transport(:, :), pressures(:), temperatures(:)
  character(16) :: name
  integer :: first, k, file

  call must(corad_create('--model mel:3', gas))
  allocate(cells(gas%variables, count), primitives(gas%variables, count))
  allocate(law(corad_gas_law_values, count), transport(corad_transport_values, count))
  pressures = [(10 + mod(k, 97), k = 1, count)]
  temperatures = [(6000 + 0.03_real64 * k, k = 1, count)]
  call must(corad_equilibrium(gas, pressures, temperatures, cells))
  call must(corad_gas_law(gas, cells, law))
  call must(corad_to_primitives(gas, cells, primitives))
  primitives(gas%variables, :) = 40000
  call must(corad_from_primitives(gas, law(corad_density, :), primitives, cells))

  open(newunit=file, file='cells.bin', access='stream', status='replace')
  write(file) cells
  !$omp parallel do schedule(dynamic)
  do first = 1, count, batch
    call must(corad_advance(gas, cells(:, first:first + batch - 1), 1e-6_real64))
    call must(corad_transport(gas, cells(:, first:first + batch - 1), transport(:, first:first + batch - 1)))
  end do
  write(file) cells, transport
  close(file)

  call must(corad_name(gas, gas%densities, name))
  if (name /= 'e-') error stop 'the last partial density is ' // name
  if (corad_advance(gas, cells(1:3, 1:1), 1.0_real64) /= corad_bad_input) error stop 'a short cell was not refused'
  call corad_destroy(gas)

contains

  subroutine must(status)
    integer, intent(in) :: status
    if (status /= corad_ok) error stop trim(corad_message())
  end subroutine
end program
