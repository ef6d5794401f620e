# Where the pump runs against its curve. calculations.yaml works these out from readings too.
findings:
  - id: head-below-curve
    label: Head is below the curve for the flow
    part: performance
    stage: running
    effort: medium
    background: occasional
    question: At the measured flow, is the head below the maker's curve?
    how: Take both gauges and the flow together, and turn the difference into head with the liquid's own density.
    says:
      - below/under .. curve|off curve|fall off .. curve|short .. curve|not make/meet/reach .. curve + UNLESS $amps|end|right|left
    source: course Hydraulic Malfunction
    examples: [tests well below its curve]
  - id: head-above-curve
    label: Head is above the curve for the flow
    part: performance
    excludes: [head-below-curve]
    says: [$pressure + above/over .. curve|higher than .. curve + UNLESS $amps]
    source: course Hydraulic Malfunction
  - id: head-on-curve
    label: The pump makes the head on its curve
    part: performance
    role: context
    background: common
    excludes: [head-below-curve, head-above-curve]
    says:
      - on curve|on factory/published/test/maker/original/same/own curve|make/meet/match .. curve + UNLESS $amps|left|right on|
        back on|far|$number
      - right on .. curve|correct $shutoff-head|pump test fine/ok/good/well/full
      - $shutoff-head pressure/head|closed valve head|dead head test|deadhead test + $fine|healthy|match
    source: course Hydraulic Malfunction
    examples: [pump tests on curve]
  - id: power-above-curve
    label: Power is above the curve for the flow
    part: performance
    says: [$amps + above/over .. curve|higher/more than .. curve]
    source: course Hydraulic Malfunction
    examples: [power is above the curve]
  - id: power-below-curve
    label: Power is below the curve for the flow
    part: performance
    excludes: [power-above-curve]
    says: [$amps + below/under .. curve|lower/less than .. curve/predicted]
    source: course Hydraulic Malfunction
    examples: [power is below the curve]
  - id: left-of-bep
    label: It runs far below its best-efficiency flow
    part: performance
    background: rare
    question: Does it run at well under its design flow for long spells?
    how: Compare the usual flow with the best-efficiency flow on the curve. Below about 70 % is outside the preferred region.
    says:
      - left .. $best-point/curve|left hand end/side curve|back on curve|up curve|back up curve + UNLESS hand pump
      - below/under .. minimum flow|below/under mcsf|below/under minimum continuous|well/far/way below/under $best-point
      - run/operate/sit .. at low/minimum/reduced/part/partial flow/rate/load/capacity|on/at/during turndown|
        low flow operation/running + UNLESS quiet|quietly|$fine
      - quarter/third/fraction/half .. $best-point
      - near/nearly/close/almost/same/about/within .. $shutoff-head|sit/run/stay at $shutoff-head|sit at top pressure|
        go/come .. to .. $shutoff-head pressure + UNLESS test|$low|$fine|at shutoff
    hints: [at low demand + UNLESS $fine]
    denies:
      - at/on/near/around $best-point|close to $best-point|flow on design + UNLESS $number|than|work|left|right
      - within $any-percent $best-point
    source: bachus ch. 7; hi 9.6.3
    examples: [runs way left of BEP]
  - id: right-of-bep
    label: It runs far beyond its best-efficiency flow
    part: performance
    background: rare
    excludes: [left-of-bep]
    question: Does it pass much more than its design flow?
    how: Compare the usual flow with the best-efficiency flow on the curve. Above about 120 % is outside the preferred region.
    says:
      - right $best-point|right curve|far right|right hand end/side curve|end curve|out on curve|run out .. curve|
        off end .. curve
      - runout flow/condition|at/in/into runout + UNLESS $shaft|$sleeve|dial|$any-clearance
      - past/beyond .. last/published/printed .. point/curve|past/beyond curve/$best-point|curve stop/end at
      - way/well/far over/above/more .. rated/design/$best-point/brochure/duty + UNLESS $amps|$pressure|$gauge|temperature|
        $speed|$vibration
      - masses/huge/torrent .. water/flow/stream ~ $pressure
      - $flow $gauge + saturate|peg|top .. range|off scale
      - $flow + far/way/much/well higher/more/greater/above .. design/rated/duty
      - excessive $flow
    denies: [at/on/near/around $best-point|close to $best-point|flow on design + UNLESS $number|than|work|left|right]
    source: bachus ch. 7; hi 9.6.3
    examples: [running off the end of the curve]
