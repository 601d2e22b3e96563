thanks: Vielen Dank für Ihren Auftrag. Fragen zu dieser Rechnung beantworten wir gern unter {email}.
