# Family 14: supplies. Every row that applies is mobilised, not only the first.
tables:
  ERAMAN.automatic:
    source: tactics
    section: "14, ERAMAN"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - when: {condition: [water-needed, power-needed]}
        then: {service: speis, tasks: [provide-technical-equipment]}
      - when: {condition: [oversized]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  ERAMAN.deferred:
    source: tactics
    section: "14, ERAMAN"
    rows:
      - then: {service: police, tasks: [logistics, technical-assistance, provide-technical-equipment]}
      - then: {service: speis, tasks: [logistics, technical-assistance, provide-technical-equipment]}
      - then: {service: province, tasks: [logistics, technical-assistance]}
      - then: {service: local-police, tasks: [activate-municipal-emergency-plan, logistics, technical-assistance]}
      - then:
          service: districts
          tasks: [activate-municipal-emergency-plan, logistics, technical-assistance]
          doubts: [shared-tasks]
      - then: {service: rail, tasks: [logistics, technical-assistance, preventive-information]}
      - then: {service: suppliers, tasks: [essential-supplies, logistics, technical-assistance]}
      - then: {service: specialists, tasks: [logistics, technical-assistance]}
      - then: {service: air, tasks: [carry-teams-equipment, logistics, assess-report]}
      - then: {service: brigade, tasks: [logistics, technical-assistance, provide-technical-equipment]}
      - then: {service: red-cross-dya, tasks: [logistics, psychological-support]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
