invoice:
  kind:
    invoice: Facture
    quote: Devis
    proforma: Facture pro forma
    creditNote: Avoir
    receipt: Reçu
    packingSlip: Bon de livraison
  state:
    draft: Brouillon
    paid: Payé
    overdue: En retard
    refunded: Remboursé
    cancelled: Annulé
  from: Émetteur
  billTo: Facturé à
  quoteFor: Établi pour
  creditTo: Destinataire
  receivedFrom: Reçu de
  customer: Client
  shipTo: Livré à
  vatId: N° TVA
  taxId: N° fiscal
  date: Date
  delivered: Livraison
  due: Échéance
  validUntil: Valable jusqu’au
  paidOn: Payé le
  forInvoice: Facture d’origine
  position: N°
  description: Désignation
  quantity: Qté
  unitPrice: Prix unitaire
  amount: Montant
  checked: Vérifié
  subtotal: Sous-total
  discount: Remise
  shipping: Frais de port
  tax: TVA
  taxAdded: "{tax} {rate} sur {net}"
  taxIncluded: Dont {tax} {rate} sur {net}
  total: Total
  totalCredit: Total de l’avoir
  refund: Remboursement
  payment: Règlement
  amountPaid: Montant réglé
  paidAfterRefunds: Réglé, remboursements déduits
  paidBack: Reversé
  amountDue: Reste à payer
  notTaxInvoice: Ce document ne constitue pas une facture.
  howToPay: Modalités de paiement
  holder: Titulaire
  bank: Banque
  iban: IBAN
  bic: BIC
  account: Compte
  reference: Référence
  scanToPay: Ou scannez le code avec votre application bancaire.
  qrCode: "Code QR : {text}"
