invoice:
  kind:
    invoice: Rechnung
    quote: Angebot
    proforma: Proforma-Rechnung
    creditNote: Rechnungskorrektur
    receipt: Quittung
    packingSlip: Lieferschein
  state:
    draft: Entwurf
    paid: Bezahlt
    overdue: Überfällig
    refunded: Erstattet
    cancelled: Storniert
  from: Absender
  billTo: Rechnung an
  quoteFor: Angebot für
  creditTo: Empfänger
  receivedFrom: Erhalten von
  customer: Kunde
  shipTo: Lieferung an
  vatId: USt-IdNr.
  taxId: Steuernummer
  date: Datum
  delivered: Leistungsdatum
  due: Fällig am
  validUntil: Gültig bis
  paidOn: Bezahlt am
  forInvoice: Zu Rechnung
  position: Pos.
  description: Bezeichnung
  quantity: Menge
  unitPrice: Einzelpreis
  amount: Betrag
  checked: Geprüft
  subtotal: Zwischensumme
  discount: Rabatt
  shipping: Versand
  tax: USt.
  taxAdded: "{rate} {tax} auf {net}"
  taxIncluded: Enthält {rate} {tax} auf {net}
  total: Gesamtbetrag
  totalCredit: Erstattungsbetrag
  refund: Erstattung
  payment: Zahlung
  amountPaid: Bezahlt
  paidAfterRefunds: Bezahlt, abzüglich Erstattungen
  paidBack: Zurückgezahlt
  amountDue: Offener Betrag
  notTaxInvoice: Dies ist keine Rechnung im Sinne des Umsatzsteuerrechts.
  howToPay: Zahlungsinformationen
  holder: Kontoinhaber
  bank: Bank
  iban: IBAN
  bic: BIC
  account: Konto
  reference: Verwendungszweck
  scanToPay: Oder scannen Sie den Code mit Ihrer Banking-App.
  qrCode: "QR-Code: {text}"
