bad_report_format: Název výstupu musí končit na .pdf, .docx nebo .xlsx. | The output's name must end in .pdf, .docx or .xlsx.
rate_not_a_fraction: Sazba úvěru vychází na {rate:whole_percent}. Zadejte ji jako podíl, třeba 0,07 pro 7 %. | The loan's rate comes to {rate:whole_percent}. Give it as a fraction, such as 0.07 for 7%.
