admins_only: Stáhnout nebo smazat všechna data skupiny může jen její správce. | Only an administrator of the group can export or erase all its data.
asker_confirms: Smazání potvrzuje ten, kdo o ně požádal. Chcete-li data smazat vy, napište /erase. | Only the person who asked for the erasure can confirm it. To erase the data yourself, send /erase.
webhook_refused: "Telegram odmítl adresu v BILANCE_WEBHOOK_URL: {cause} | Telegram refused the address in BILANCE_WEBHOOK_URL: {cause}"
task_died: "Bot končí, protože se zastavila jeho úloha „{task}“: {cause} | The bot is exiting because its task “{task}” stopped: {cause}"
no_database: Ve složce {path} žádná data nejsou. Nastavte BILANCE_DATA stejně jako běžícímu botovi. | There is no data in {path}. Set BILANCE_DATA as it is set for the running bot.
folder_unreadable: "Sledovanou složku nelze otevřít: {path} | Cannot open the watched folder: {path}"
file_forbidden: Soubor nemám právo číst. Dejte prosím vědět provozovateli bota. | I have no permission to read the file. Please tell the bot's operator.
cluster_missing: "BILANCE_CLUSTER potřebuje knihovnu Dask: pip install 'bilance[cluster]' | BILANCE_CLUSTER needs Dask: pip install 'bilance[cluster]'"
cluster_unreachable: S plánovačem {address} se nelze spojit ({cause}). Zkontrolujte adresu a certifikáty. | The scheduler at {address} cannot be reached ({cause}). Check the address and the certificates.
