# Family 17: dams. Every row that applies is mobilised, not only the first.
tables:
  EMBALSES.automatic:
    source: tactics
    section: "17, EMBALSES"
    rows:
      - then: {service: dam-owner, tasks: [inform]}
      - then:
          service: sos
          tasks: [answer-112-calls, coordination, notify-reservoir-operations-their, monitor-follow-up]
      - then: {service: police, tasks: [], doubts: [no-tasks]}
      - then: {service: speis, tasks: [], doubts: [no-tasks]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: intervention, tasks: [], doubts: [no-tasks]}
  URTEGI.automatic:
    source: tactics
    section: "17, URTEGI"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: ura, tasks: [own-duties]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: dam-owner, tasks: [apply-dam-procedure-action]}
      - then: {service: speis, tasks: [rescue-save-casualties, logistics, technical-assistance]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: intervention, tasks: [support-coordinate-direct]}
  URTEGI.deferred:
    source: tactics
    section: "17, URTEGI"
    rows:
      - when: {condition: [shared-basin]}
        then: {service: basins, tasks: [water-release-committee]}
      - then: {service: province-water, tasks: [own-duties]}
      - then: {service: water-boards, tasks: [own-duties], doubts: [shared-tasks]}
      - when: {condition: [public-health]}
        then: {service: health, tasks: [own-duties]}
      - then: {service: civil, tasks: [logistics, technical-assistance, shelter]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then:
          service: all-sections
          tasks: [carry-teams-equipment, locate-casualties, rescue-casualties, evacuate-casualties, logistics,
            assess-report]
      - when: {condition: [oversized]}
        then:
          service: brigade
          tasks: [locate-casualties, rescue-casualties, logistics, technical-assistance, provide-special-equipment]
      - then: {service: red-cross-dya, tasks: [rescue-casualties, logistics, psychological-support, shelter]}
      - when: {condition: [shelter]}
        then: {service: welfare, tasks: [shelter]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [flood-plan]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
