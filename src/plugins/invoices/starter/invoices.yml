# One invoice for each record. Its number is remembered by its id, so never change or reuse one.
# Before your first real invoice, remove these two and delete docgen.serials.json.
- id: first-example
  date: 2025-03-03
  paid: 2025-03-10
  buyer:
    name: Example Customer Ltd
    address: [2 Sample Road, Sampleford SA3 4PL]
  items:
    - description: Design workshop
      quantity: 6
      unit: h
      price: 90.00
    - description: Printed handbook
      quantity: 12
      price: 14.50
      discount: 10%

- id: second-example
  date: 2025-03-17
  lang: de
  buyer:
    name: Beispiel GmbH
    address: [Musterweg 3, 00000 Musterstadt]
  items:
    - description: Wartung der Website, März
      price: 480.00
