month: Poslední měsíc | The latest month
month_chart: Graf po měsících | Chart by month
whole_year: Jak dopadne rok | How the year will end
account: Zůstatek účtu | An account's balance
move_account: Přeřadit účet | Move an account
