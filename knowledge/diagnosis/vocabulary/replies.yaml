# What people type in the message box, apart from describing the pump.
word_lists:
  - {id: reply-yes, words: [y, yes, yeah, yea, yep, yup, ya, yeh, aye, yes it is, it is, it does, yes it does, correct, "true", affirmative, ys, yse]}
  - {id: reply-no, words: [n, no, nope, nah, na, negative, no it isnt, it isnt, it doesnt, no it doesnt, not really, none, none of these, none of them, neither, nothing, nil]}
  - id: reply-unknown
    words: [dk, idk, dunno, dont know, i dont know, do not know, i do not know, not sure, no idea, unknown, unsure, skip,
      pass, next, cant tell, cant check, cant see, havent checked, not checked, didnt look, maybe]
  - {id: reply-why, words: [why, why do you ask, why ask, why that, why are you asking, what for]}
  - {id: reply-how, words: [how, how do i check, how do i check that, how do i check it, how to check, how do i tell, how can i tell, how do i do that]}
  - {id: reply-undo, words: [undo, back, go back, oops, scratch that, take that back, cancel that]}
  - {id: reply-finish, words: [finish, done, finished, im done, thats all, thats it]}
  - {id: reply-change, words: [change, change an answer, change answer]}
  - {id: reply-help, words: [help, hi, hello, hey]}
  - {id: reply-ok, words: [ok, okay, k, kk, got it, go on, thanks, thank you, thx, ta, cheers]}
  - {id: reply-quit, words: [quit, exit, q, bye]}
  - {id: reply-report, words: [report, print, print report]}
  - {id: reply-new, words: [new, new case, start over, start again]}
  - {id: reply-causes, words: [causes, suspects, evidence, ranking]}
  # A message that starts with one of these puts right something said before.
  - {id: correction-openers, words: [actually, sorry, i meant, i mean, correction, my mistake, my bad, make that, wait, oops, scratch that]}
  # In a correction, a word takes the place of another from its own list: "no, the outboard one".
  - {id: swaps-end, words: [inboard, outboard, drive end, non drive end, non-drive end, de, nde, coupling end, thrust, radial]}
  - {id: swaps-side, words: [suction, discharge, inlet, outlet]}
  - {id: swaps-machine, words: [pump, motor]}
  - {id: swaps-view, words: [visible, hidden]}
  - {id: swaps-race, words: [inner, outer]}
  - {id: swaps-level, words: [high, low, up, down]}
