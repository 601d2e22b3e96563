paper: A4
seller:
  name: Example Print Studio
  address: [Musterstraße 12, 00000 Musterstadt, Germany]
  email: accounts@example.com
  vatId: DE000000000
logo: logo.svg
accent: "#17635c"
