property_at_book: Nemovitosti počítám v účetní hodnotě; tržní doplníte větou „tržní cena nemovitostí je 80 mil. Kč“. | Property is at book value; add its market value with “market value of property is 80m”.
loans_from_interest: Zkrácená rozvaha úvěry neuvádí, odhaduji je z úroků. | The abridged balance sheet does not show loans, so I estimate them from interest.
