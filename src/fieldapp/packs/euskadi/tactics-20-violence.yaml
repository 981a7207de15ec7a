# Family 20: extraordinary violent incidents. Every row that applies is mobilised, not only the first.
tables:
  IEV.automatic:
    source: tactics
    section: "20, IEV"
    rows:
      - then:
          service: sos
          tasks: [answer-112-calls, mobilise-ertzaintza-request, coordinate-those-services, monitor-follow-up]
      - then:
          service: ertzaintza
          tasks: [operational-command, activate-emergency-services, locate-incident, site-staging-area,
            site-command-post, define-safety-zone, define-access-routes, control-access, keep-public-order,
            open-routes-out-emergency, investigation, control-traffic-roads, set-diversions, set-up-roadway-safety]
      - then: {service: intervention, tasks: [support-coordinate-emergency-services]}
      - then: {service: press, tasks: [own-duties]}
  IEV.deferred:
    source: tactics
    section: "20, IEV"
    rows:
      - then:
          service: local-police
          tasks: [locate-incident, define-access-routes, control-access, keep-public-order, open-routes-out-emergency,
            logistics, control-traffic-roads, set-diversions, define-roadway-safety-zone, set-up-roadway-safety]
      - when: {condition: [safe-zone]}
        then: {service: osakidetza, tasks: [activate-mass-casualty-procedure]}
      - when: {condition: [safe-zone]}
        then:
          service: speis
          tasks: [locate-victims, rescue, decontaminate-victims-responders, control-put-out-fires, logistics,
            technical-assistance]
      - when: {condition: [safe-zone]}
        then:
          service: civil
          tasks: [control-access, open-routes-out-emergency, logistics, shelter, activate-municipal-emergency-plan]
      - when: {condition: [safe-zone]}
        then: {service: red-cross-dya, tasks: [support-medical-work, logistics, psychological-support, shelter]}
      - when: {condition: [many-dead]}
        then: {service: ivml, tasks: [own-duties]}
      - when: {condition: [many-dead]}
        then: {service: forensics, tasks: [own-duties]}
      - when: {condition: [in-airport]}
        then: {service: airports, tasks: [activate-airport-action-plan]}
      - when: {condition: [railway, station]}
        then: {service: rail, tasks: [logistics, technical-assistance, clear-track, accident-information]}
      - when: {condition: [ship]}
        then: {service: ports, tasks: [logistics, technical-assistance, accident-information]}
      - when: {condition: [ship]}
        then: {service: maritime, tasks: [own-duties]}
      - when: {condition: [road-system]}
        then: {service: traffic, tasks: [manage-traffic]}
      - when: {condition: [public-road]}
        then: {service: works, tasks: [clear-sign-road]}
      - when: {condition: [private-road]}
        then: {service: any-motorway, tasks: [clear-sign-road]}
      - when: {condition: [safe-zone]}
        then:
          service: air
          tasks: [carry-teams-equipment, rescue-locate-victims, evacuate-victims, logistics, assess-report]
      - when: {condition: [safe-zone]}
        then:
          service: mountain-aquatic
          tasks: [locate-casualties, rescue-victims, technical-assistance, provide-special-equipment, logistics]
      - when: {condition: [safe-zone]}
        then: {service: brigade, tasks: [support-rescue-public-safety, logistics]}
      - when: {condition: [safe-zone]}
        then: {service: k9, tasks: [locate-victims]}
      - when: {condition: [safe-zone]}
        then: {service: dogs, tasks: [locate-victims], doubts: [shared-tasks, shared-condition]}
      - when: {condition: [safe-zone]}
        then: {service: welfare, tasks: [shelter, logistics]}
      - when: {condition: [grid]}
        then: {service: gas-power, tasks: [own-duties]}
      - then: {service: met, tasks: [weather-information]}
      - when: {condition: [labi]}
        then: {service: crisis, tasks: [crisis-committee-duties]}
