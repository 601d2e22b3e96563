- id: order-1001
  date: 2025-03-03
  paid: 2025-03-18
  lang: en
  currency: USD
  buyer:
    name: Example Books, Inc.
    attention: Accounts Payable
    address: { street: 100 Sample Avenue, city: Anytown, region: NY, postcode: "00000", country: United States }
  fields: { Purchase order: PO-7731 }
  items:
    - description: Typesetting of a field guide
      details: 212 pages, with an index and two rounds of corrections
      quantity: 212
      unit: pages
      price: 6.50
    - description: Cover design
      price: 850.00
    - description: Bound proofs
      quantity: 5
      price: 24.00
  discount: { description: Returning customer, percent: 5 }
  notes: Export of services, not subject to German VAT.

- id: order-1002
  date: 2025-03-17
  delivered: 2025-03-14
  lang: de
  currency: EUR
  taxRate: 19
  buyer:
    name: Beispiel Verlag GmbH
    address: [Am Musterplatz 4, 00000 Beispielheim]
    vatId: DE111111111
  fields: { Bestellung: B-2025-118 }
  items:
    - description: Lyrikband, Leinen, 96 Seiten
      details: Fadenheftung, Lesebändchen, Prägung in Silber
      quantity: 300
      price: 8.40
      taxRate: 7
    - description: Plakate A2, vierfarbig
      quantity: 150
      price: 1.95
      discount: 10%
    - description: Satzkorrekturen
      quantity: 3.5
      unit: Std.
      price: 68.00
  shipping: 45.00
  payments:
    - { description: Anzahlung, date: 2025-02-20, amount: 1000.00 }
