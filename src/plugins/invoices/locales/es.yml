invoice:
  kind:
    invoice: Factura
    quote: Presupuesto
    proforma: Factura proforma
    creditNote: Factura rectificativa
    receipt: Recibo
    packingSlip: Albarán
  state:
    draft: Borrador
    paid: Pagado
    overdue: Vencido
    refunded: Reembolsado
    cancelled: Anulado
  from: Emisor
  billTo: Facturar a
  quoteFor: Preparado para
  creditTo: Destinatario
  receivedFrom: Recibido de
  customer: Cliente
  shipTo: Enviar a
  vatId: NIF-IVA
  taxId: NIF
  date: Fecha
  delivered: Entrega
  due: Vencimiento
  validUntil: Válido hasta
  paidOn: Pagado el
  forInvoice: Factura original
  position: N.º
  description: Descripción
  quantity: Cant.
  unitPrice: Precio
  amount: Importe
  checked: Revisado
  subtotal: Subtotal
  discount: Descuento
  shipping: Envío
  tax: IVA
  taxAdded: "{tax} {rate} sobre {net}"
  taxIncluded: Incluye {tax} {rate} sobre {net}
  total: Total
  totalCredit: Total a abonar
  refund: Reembolso
  payment: Pago
  amountPaid: Importe pagado
  paidAfterRefunds: Pagado, menos reembolsos
  paidBack: Devuelto
  amountDue: Importe pendiente
  notTaxInvoice: Este documento no tiene validez fiscal.
  howToPay: Forma de pago
  holder: Titular
  bank: Banco
  iban: IBAN
  bic: BIC
  account: Cuenta
  reference: Concepto
  scanToPay: O escanee el código con la aplicación de su banco.
  qrCode: "Código QR: {text}"
