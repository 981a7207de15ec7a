# Family 13: adverse weather and forest fire risk. Every row that applies is mobilised, not only the first.
tables:
  METEO.automatic:
    source: tactics
    section: "13, METEO"
    rows:
      - then: {service: met, tasks: [weather-information, track-phenomenon, issue-bulletins]}
      - when: {condition: [euskalmet]}
        then: {service: sos, tasks: [circulate-weather-warning]}
      - then: {service: intervention, tasks: [], doubts: [no-tasks]}
      - then: {service: ertzaintza, tasks: [], doubts: [no-tasks]}
      - then: {service: osakidetza, tasks: [], doubts: [no-tasks]}
      - then: {service: local-police, tasks: [], doubts: [no-tasks]}
      - then: {service: civil, tasks: [], doubts: [no-tasks]}
      - then: {service: traffic, tasks: [], doubts: [no-tasks]}
      - then: {service: provinces, tasks: [], doubts: [no-tasks]}
      - then: {service: speis, tasks: [], doubts: [no-tasks]}
      - then: {service: press, tasks: [], doubts: [no-tasks]}
      - then: {service: red-cross-dya, tasks: [], doubts: [no-tasks]}
      - then: {service: maritime, tasks: [], doubts: [no-tasks]}
      - then: {service: fisheries, tasks: [], doubts: [no-tasks]}
      - then: {service: fishers, tasks: [], doubts: [no-tasks]}
      - then: {service: marinas, tasks: [], doubts: [no-tasks]}
      - when: {condition: [season]}
        then: {service: lifeguards, tasks: [], doubts: [no-tasks]}
      - when: {condition: [heatwave]}
        then: {service: health, tasks: [], doubts: [no-tasks]}
      - then: {service: rail, tasks: [], doubts: [no-tasks]}
      - then: {service: motorways, tasks: [], doubts: [no-tasks]}
  BASOA.automatic:
    source: tactics
    section: "13, BASOA"
    rows:
      - then: {service: met, tasks: [forest-fire-risk-information, track-phenomenon, issue-bulletins]}
      - then: {service: forestry, tasks: [report-forest-risk-situation]}
      - when: {condition: [euskalmet]}
        then: {service: sos, tasks: [circulate-warning]}
      - then: {service: ertzaintza, tasks: [], doubts: [no-tasks]}
      - then: {service: speis, tasks: [], doubts: [no-tasks]}
      - then: {service: intervention, tasks: [], doubts: [no-tasks]}
      - then: {service: local-police, tasks: [], doubts: [no-tasks]}
      - then: {service: civil, tasks: [], doubts: [no-tasks]}
      - then: {service: press, tasks: [], doubts: [no-tasks]}
  UHOLDE.automatic:
    source: tactics
    section: "13, UHOLDE"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: met, tasks: [weather-information, track-incident]}
      - then: {service: intervention, tasks: [support-coordinate-direct]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            logistics, control-traffic-roads, set-diversions]
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: civil, tasks: [logistics, technical-assistance, support-rescue, shelter]}
      - then: {service: speis, tasks: [rescue-save-casualties, technical-assistance, logistics]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: ura, tasks: [own-duties]}
  UHOLDE.deferred:
    source: tactics
    section: "13, UHOLDE"
    rows:
      - when: {condition: [shared-basin]}
        then: {service: basins, tasks: [own-duties]}
      - then: {service: province-water, tasks: [own-duties]}
      - then: {service: water-boards, tasks: [own-duties]}
      - then:
          service: air
          tasks: [carry-teams-equipment, locate-casualties, rescue-casualties, evacuate-casualties, logistics,
            assess-report]
      - then:
          service: mountain-aquatic
          tasks: [locate-casualties, rescue-casualties, technical-assistance, provide-special-equipment, logistics]
      - then: {service: brigade, tasks: [technical-assistance, provide-special-equipment, logistics]}
      - when: {condition: [buried]}
        then: {service: k9, tasks: [search-sweep, locate]}
      - when: {condition: [buried]}
        then: {service: dogs, tasks: [search-sweep, locate], doubts: [shared-tasks, shared-condition]}
      - then: {service: red-cross-dya, tasks: [psychological-support, logistics, rescue-casualties, shelter]}
      - when: {condition: [shelter]}
        then: {service: welfare, tasks: [shelter]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: press, tasks: [own-duties]}
      - when: {condition: [flood-plan]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
  ELURRA.automatic:
    source: tactics
    section: "13, ELURRA"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: met, tasks: [weather-information, track-incident]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [activate-winter-roads-plan]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions]
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: civil, tasks: [logistics, technical-assistance, shelter]}
      - when: {condition: [railway]}
        then: {service: rail, tasks: [own-duties]}
      - when: {condition: [land-transport]}
        then: {service: province-transport, tasks: [own-duties]}
      - when: {condition: [road-system]}
        then: {service: works, tasks: [own-duties]}
      - when: {condition: [road-system]}
        then: {service: motorways, tasks: [own-duties], doubts: [shared-tasks, shared-condition]}
      - when: {condition: [road-safety, cut-off]}
        then:
          service: speis
          tasks: [rescue-save-casualties, logistics, technical-assistance, provide-technical-equipment]
      - when: {condition: [winter-plan]}
        then: {service: intervention, tasks: [support-coordinate-direct]}
  ELURRA.deferred:
    source: tactics
    section: "13, ELURRA"
    rows:
      - then: {service: forestry, tasks: [find-access-routes, define-access-routes, technical-assistance, logistics]}
      - then:
          service: speis
          tasks: [rescue-save-casualties, logistics, technical-assistance, provide-technical-equipment]
      - when: {condition: [buried]}
        then: {service: k9, tasks: [search, sweep, locate]}
      - when: {condition: [buried]}
        then: {service: dogs, tasks: [search, sweep, locate], doubts: [shared-tasks, shared-condition]}
      - then:
          service: air
          tasks: [carry-teams-equipment, locate-casualties, evacuate-casualties, rescue-casualties, logistics,
            assess-report]
      - then:
          service: mountain
          tasks: [locate-casualties, rescue-casualties, logistics, technical-assistance, provide-special-equipment]
      - then: {service: brigade, tasks: [logistics, technical-assistance, provide-special-equipment]}
      - then:
          service: red-cross-dya
          tasks: [rescue-casualties, logistics, psychological-support, shelter, technical-assistance]
      - when: {condition: [shelter]}
        then: {service: welfare, tasks: [shelter]}
      - then: {service: press, tasks: [own-duties]}
      - when: {condition: [labi]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
  GALERNA.automatic:
    source: tactics
    section: "13, GALERNA"
    rows:
      - then: {service: met, tasks: [weather-information, track-phenomenon, issue-bulletins]}
      - when: {condition: [euskalmet]}
        then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-resources, monitor-follow-up]}
      - then: {service: intervention, tasks: [follow-situation]}
      - then: {service: ertzaintza, tasks: [clear-beaches, control-access, control-traffic]}
      - when: {condition: [urgent-for-people]}
        then: {service: speis, tasks: [rescue-save-casualties, technical-assistance, logistics]}
      - then: {service: local-police, tasks: [clear-beaches, control-access, control-traffic]}
      - then: {service: civil, tasks: [clear-beaches, control-access, control-traffic], doubts: [shared-tasks]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
      - then: {service: press, tasks: [own-duties]}
      - then: {service: maritime, tasks: [own-duties]}
      - when: {condition: [season]}
        then: {service: lifeguards, tasks: [warn-clear-beaches]}
  HAIZEA.automatic:
    source: tactics
    section: "13, HAIZEA"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then: {service: met, tasks: [weather-information, track-incident]}
      - then: {service: intervention, tasks: [support-coordinate-direct]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            logistics, control-traffic-roads, set-diversions]
      - when: {condition: [casualties]}
        then:
          service: osakidetza
          tasks: [medical-care, triage-stabilise-transport-casualties, coordinate-medical-resources]
      - then: {service: civil, tasks: [logistics, technical-assistance, support-rescue, shelter]}
      - then: {service: speis, tasks: [rescue-save-casualties, technical-assistance, logistics]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic, traffic-information]}
