report: Zprávy | Reports
written_summary: Shrnutí do mailu | Summary to paste
