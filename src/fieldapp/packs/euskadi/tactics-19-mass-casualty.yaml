# Family 19: mass-casualty incident. Every row that applies is mobilised, not only the first.
tables:
  IMV.automatic:
    source: tactics
    section: "19, IMV"
    rows:
      - then: {service: sos, tasks: [answer-112-calls, coordination, mobilise-services, monitor-follow-up]}
      - then:
          service: police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            investigation, logistics, control-traffic-roads, set-diversions, define-roadway-safety-zone,
            set-up-roadway-safety]
      - then:
          service: civil
          tasks: [locate-incident, define-access-routes, control-access, open-routes-out-emergency, logistics,
            activate-municipal-emergency-plan]
      - then: {service: osakidetza, tasks: [activate-mass-casualty-procedure]}
      - then:
          service: speis
          tasks: [control-working-zone, locate-casualties, lead-rescue-casualties, lead-firefighting, make-scene-safe,
            logistics, technical-assistance]
      - when: {condition: [in-airport]}
        then: {service: airports, tasks: [activate-airport-action-plan]}
      - when: {condition: [off-airport]}
        then: {service: airports, tasks: [own-arrangements]}
      - when: {condition: [railway, station]}
        then: {service: rail, tasks: [logistics, technical-assistance, clear-track, accident-information]}
      - when: {condition: [ship]}
        then: {service: ports, tasks: [logistics, technical-assistance, accident-information]}
      - when: {condition: [ship]}
        then: {service: sasemar, tasks: [control-shipping, rescue-evacuation-firefighting, control-any-pollution]}
      - when: {condition: [roads]}
        then: {service: traffic, tasks: [manage-traffic]}
      - then: {service: press, tasks: [own-duties]}
      - when: {condition: [public-road]}
        then: {service: works, tasks: [clear-public-road, warning-signs]}
      - when: {condition: [private-road]}
        then: {service: motorways, tasks: [clear-private-road, warning-signs, preventive-information]}
      - when: {condition: [tow]}
        then: {service: insurers, tasks: [own-duties]}
      - then: {service: intervention, tasks: [coordinate-direct, contact-person-peco]}
  IMV.deferred:
    source: tactics
    section: "19, IMV"
    rows:
      - when: {condition: [environment]}
        then: {service: environment, tasks: [own-duties]}
      - when: {condition: [population-maybe, food-load]}
        then: {service: health, tasks: [own-duties]}
      - when: {condition: [drinking-maybe]}
        then: {service: water-boards, tasks: [own-duties]}
      - when: {condition: [river-maybe]}
        then: {service: ura, tasks: [own-duties]}
      - when: {condition: [river-life]}
        then: {service: forestry, tasks: [own-duties]}
      - then:
          service: air
          tasks: [carry-teams-equipment, locate-rescue-casualties, evacuate-casualties, logistics, assess-report]
      - then:
          service: mountain-aquatic
          tasks: [locate-casualties, rescue-save-casualties, technical-assistance, provide-special-equipment,
            logistics]
      - then: {service: fisheries, tasks: [locate-casualties, rescue-save-casualties, logistics]}
      - then: {service: brigade, tasks: [support-rescue-public-safety, logistics]}
      - then: {service: k9, tasks: [locate-those-affected]}
      - then: {service: dogs, tasks: [locate-those-affected], doubts: [shared-tasks]}
      - then: {service: welfare, tasks: [shelter, logistics]}
      - then: {service: civil, tasks: [shelter, logistics, technical-assistance]}
      - then: {service: red-cross-dya, tasks: [support-medical-work, logistics, psychological-support, shelter]}
      - when: {condition: [many-dead]}
        then: {service: ivml, tasks: [own-duties]}
      - when: {condition: [many-dead]}
        then: {service: forensics, tasks: [own-duties]}
      - when: {condition: [grid]}
        then: {service: gas-power, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [labi]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
