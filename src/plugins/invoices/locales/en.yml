invoice:
  kind:
    invoice: Invoice
    quote: Quote
    proforma: Pro forma invoice
    creditNote: Credit note
    receipt: Receipt
    packingSlip: Packing slip
  state:
    draft: Draft
    paid: Paid
    overdue: Overdue
    refunded: Refunded
    cancelled: Cancelled
  from: From
  billTo: Bill to
  quoteFor: Prepared for
  creditTo: Credit to
  receivedFrom: Received from
  customer: Customer
  shipTo: Ship to
  vatId: VAT no.
  taxId: Tax ID
  date: Date
  delivered: Delivered
  due: Due
  validUntil: Valid until
  paidOn: Paid on
  forInvoice: For invoice
  position: No.
  description: Description
  quantity: Qty
  unitPrice: Unit price
  amount: Amount
  checked: Checked
  subtotal: Subtotal
  discount: Discount
  shipping: Shipping
  tax: Tax
  taxAdded: "{tax} {rate} on {net}"
  taxIncluded: "{tax} {rate} on {net}, included"
  total: Total
  totalCredit: Total credit
  refund: Refund
  payment: Payment
  amountPaid: Amount paid
  paidAfterRefunds: Paid, less refunds
  paidBack: Paid back
  amountDue: Amount due
  notTaxInvoice: This is not a tax invoice.
  howToPay: How to pay
  holder: Account holder
  bank: Bank
  iban: IBAN
  bic: BIC
  account: Account
  reference: Reference
  scanToPay: Or scan the code with your banking app.
  qrCode: "QR code: {text}"
