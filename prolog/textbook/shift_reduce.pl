% Shift-reduce parsing (section 11.2).
%
% Load this with a grammar of facts rule(Head, Expansion) and
% word(POS, Words). The top of the stack is the end of the list, so a
% printed stack reads in the order of the sentence.

%!  shift_reduce(+Sentence, ?Category) is nondet.
%
%   The words of Sentence reduce to Category, which is a list of symbols.

shift_reduce(Sentence, Category) :-
    shift_reduce(Sentence, [], Category).

%!  shift_reduce(+Sentence, +Stack, ?Category) is nondet.
%
%   Accept, reduce or shift. Backtracking tries all three, in that order.

shift_reduce([], Stack, Stack).
shift_reduce(Sentence, Stack, Category) :-
    reduce(Stack, NewStack),
    show_step('Reduce', NewStack),
    shift_reduce(Sentence, NewStack, Category).
shift_reduce(Sentence, Stack, Category) :-
    shift(Sentence, Stack, NewSentence, NewStack),
    show_step('Shift', NewStack),
    shift_reduce(NewSentence, NewStack, Category).

%!  shift(+Sentence, +Stack, -NewSentence, -NewStack) is semidet.
%
%   Move the next word onto the stack.

shift([Word|Words], Stack, Words, NewStack) :-
    append(Stack, [Word], NewStack).

%!  reduce(+Stack, -NewStack) is nondet.
%
%   Replace the top of the stack by a category that it spells out.

reduce(Stack, NewStack) :-
    match_rule(Stack, NewStack).
reduce(Stack, NewStack) :-
    match_word(Stack, NewStack).

match_rule(Stack, NewStack) :-
    rule(Head, Expansion),
    append(Below, Expansion, Stack),
    append(Below, [Head], NewStack).

match_word(Stack, NewStack) :-
    word(POS, Words),
    append(Below, Words, Stack),
    append(Below, [POS], NewStack).

show_step(Action, Stack) :-
    write(Action), write(': '), write(Stack), nl.
