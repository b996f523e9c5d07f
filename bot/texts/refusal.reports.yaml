bad_report_format: Název výstupu musí končit na .pdf, .docx nebo .xlsx. | The output's name must end in .pdf, .docx or .xlsx.
