! Messages count levels, variables, cells and letters as Fortran does.
program messages
  use, intrinsic :: iso_fortran_env, only: real64
  use corad
  implicit none
  type(corad_gas) :: gas
  real(real64) :: cells(8, 3), law(corad_gas_law_values, 3), rate(1), kelvin(1) = 1e4
  character(4) :: name
  character(*), parameter :: outside = ' is outside the allowed range '

  call expect(corad_create('--model Ångström', gas), corad_bad_input, 'Ångström')
  call expect(corad_create('--model mel:3', gas), corad_ok, '')
  call expect(corad_rates(gas, corad_excitation, 1, 40, kelvin, rate), corad_ok, '')
  call expect(corad_rates(gas, corad_excitation, 1, 41, kelvin, rate), corad_bad_input, '41' // outside // '[2, 40]')
  call expect(corad_rates(gas, corad_deexcitation, 3, 0, kelvin, rate), corad_bad_input, '0' // outside // '[1, 2]')
  call expect(corad_rates(gas, corad_ionization, 0, 0, kelvin, rate), corad_bad_input, '0' // outside // '[1, 40]')
  call expect(corad_rates(gas, corad_radiative_recombination, 0, 41, kelvin, rate), corad_bad_input, '41' // outside // '[1, 40]')
  call expect(corad_name(gas, 9, name), corad_bad_input, '9' // outside // '[1, 8]')
  call expect(corad_name(gas, 8, name), corad_bad_input, 'room for 4 bytes but needs 15')

  call expect(corad_equilibrium(gas, [20d0, 20d0, 20d0], [7d3, 7d3, 7d3], cells), corad_ok, '')
  cells(5, 1) = cells(4, 1)
  call expect(corad_check(gas, cells), corad_warning, 'cell 1 of the batch')
  cells(1, 3) = -1
  call expect(corad_advance(gas, cells, 1d-6), corad_bad_input, 'cell 3 of the batch')
  call expect(corad_gas_law(gas, cells, law), corad_bad_input, 'cell 3 of the batch')

contains

  subroutine expect(status, expected, words)
    integer, intent(in) :: status, expected
    character(*), intent(in) :: words
    character(:), allocatable :: message
    message = trim(corad_message())
    if (status /= expected .or. index(message, words) == 0) error stop words // ' is not in: ' // message
  end subroutine
end program
