lists:
  chain_of_command:
    source: plan
    section: "§8.2.2"
    title: {es: "Quién manda a quién", en: "Who gives orders to whom"}
    items:
      - id: own_commander
        text:
          es: "Cada interviniente recibe las órdenes de su propio mando."
          en: "Responders take orders from their own commander."
      - id: between_commanders
        text:
          es: "A otro servicio se le hace una petición, de mando a mando."
          en: "Another service is sent a request, from commander to commander."
