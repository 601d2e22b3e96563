thanks: Thank you for your order. Questions about this invoice are welcome at {email}.
