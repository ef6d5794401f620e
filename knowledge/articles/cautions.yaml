# Warnings that stand beside any answer or advice that names them.
cautions:
  - id: shutoff
    text: >-
      A shut-off test is for radial pumps only, and for seconds. Never do it on a positive displacement, axial,
      regenerative or sealless pump, or in hot or flashing service.
  - id: suction
    text: Never throttle a suction, and never bleed air into a flammable liquid.
  - id: design-change
    text: >-
      Machining or changing parts, drilling balance holes and pressurizing a tank are design changes: get the
      maker's or an engineer's approval.
  - id: lockout
    text: Lock out, isolate, drain and let cool before any check that opens or touches the pump.
  - id: running
    text: The shaft is turning. Keep guards on, and keep hands, rags and sleeves clear.
