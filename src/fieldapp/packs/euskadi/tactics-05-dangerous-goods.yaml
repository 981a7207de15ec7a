# Family 5: dangerous goods in transport. Every row that applies is mobilised, not only the first.
tables:
  TPC.automatic:
    source: tactics
    section: "5, TPC"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions, set-road-safety-zone]
      - when: {condition: [railway]}
        then: {service: rail, tasks: [consignment-information, technical-assistance, advice, logistics, inform]}
      - when: {code: [TPC2, TPC3, TPC4, TPC5, TPF2, TPF3, TPF4, TPF5]}
        then:
          service: speis
          tasks: [set-working-zone, lead-making-scene-safe, lead-firefighting, lead-rescue-casualties,
            decontaminate-victims-responders, logistics, technical-assistance]
      - when: {condition: [road-system]}
        then: {service: works, tasks: [own-duties]}
      - when: {condition: [motorway]}
        then: {service: motorways, tasks: [own-duties]}
      - then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: roadside, tasks: [own-duties]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - when: {code: [TPC2, TPC3, TPC4, TPC5, TPF2, TPF3, TPF4, TPF5]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  TPC.deferred:
    source: tactics
    section: "5, TPC"
    rows:
      - then: {service: producer, tasks: [logistics, technical-assistance, consignment-information]}
      - then:
          service: consignee
          tasks: [logistics, technical-assistance, consignment-information]
          doubts: [shared-tasks]
      - then:
          service: carrier
          tasks: [logistics, technical-assistance, consignment-information]
          doubts: [shared-tasks]
      - when: {code: [TPC2, TPC3, TPC4, TPC5, TPF2, TPF3, TPF4, TPF5]}
        then: {service: local-police, tasks: [logistics, technical-assistance, shelter, municipal-emergency-plan]}
      - when: {code: [TPC2, TPC3, TPC4, TPC5, TPF2, TPF3, TPF4, TPF5]}
        then:
          service: civil
          tasks: [logistics, technical-assistance, shelter, municipal-emergency-plan]
          doubts: [shared-tasks, shared-condition]
      - when: {condition: [towns-maybe]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [spill-or-waste]}
        then: {service: environment, tasks: [own-duties]}
      - when: {condition: [spill-to-river]}
        then: {service: ura, tasks: [own-duties]}
      - when: {condition: [tidal-maybe]}
        then: {service: maritime, tasks: [own-duties]}
      - when: {condition: [tidal-maybe]}
        then: {service: ports, tasks: [own-duties], doubts: [shared-tasks, shared-condition]}
      - when: {condition: [tidal-maybe]}
        then: {service: aquatic, tasks: [own-duties], doubts: [shared-tasks, shared-condition]}
      - when: {condition: [tidal-maybe]}
        then: {service: fisheries, tasks: [own-duties], doubts: [shared-tasks, shared-condition]}
      - when: {condition: [drinking-maybe]}
        then: {service: water-boards, tasks: [own-duties]}
      - when: {condition: [fish-maybe]}
        then: {service: forestry, tasks: [own-duties]}
      - then: {service: cranes, tasks: [logistics, technical-assistance]}
      - when: {condition: [advice-needed, special-kit]}
        then: {service: specialist-companies, tasks: [logistics, technical-assistance], doubts: [shared-tasks]}
      - then: {service: red-cross-dya, tasks: [logistics, psychological-support, technical-assistance, shelter]}
      - then: {service: air, tasks: [carry-teams-equipment, evacuate-casualties, logistics, assess-report]}
      - when: {condition: [class-7]}
        then: {service: csn, tasks: [own-duties]}
      - when: {condition: [class-7]}
        then: {service: enresa, tasks: [manage-waste, technical-support], doubts: [shared-condition]}
      - then: {service: industry, tasks: [own-duties]}
      - when: {condition: [shelter]}
        then: {service: welfare, tasks: [shelter, logistics]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [goods-plan]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
