% Nivre's arc-eager dependency parser (section 11.7.3).
%
% Load this with facts word(Word, POS) and
% drule(HeadPOS, DependentPOS, Function, Side), where Side is that of the
% dependent. A word is w(Word, Position) and an arc is
% d(Head, Dependent, Function). The graph lists the newest arc first, and the
% top of the stack is the head of its list.

%!  shift_reduce(+Sentence, -Graph) is multi.
%
%   Graph links the words of Sentence. It may leave some without a head.

shift_reduce(Sentence, Graph) :-
    shift_reduce(Sentence, [], [], Graph).

%!  shift_reduce(+Words, +Stack, +Graph, -FinalGraph) is multi.
%
%   Try the four transitions in turn, until no word is left.

shift_reduce([], _, Graph, Graph).
shift_reduce(Words, Stack, Graph, FinalGraph) :-
    left_arc(Words, Stack, NewStack, Graph, NewGraph),
    show_step('left arc'),
    shift_reduce(Words, NewStack, NewGraph, FinalGraph).
shift_reduce(Words, Stack, Graph, FinalGraph) :-
    right_arc(Words, NewWords, Stack, NewStack, Graph, NewGraph),
    show_step('right arc'),
    shift_reduce(NewWords, NewStack, NewGraph, FinalGraph).
shift_reduce(Words, Stack, Graph, FinalGraph) :-
    reduce(Stack, NewStack, Graph),
    show_step(reduce),
    shift_reduce(Words, NewStack, Graph, FinalGraph).
shift_reduce(Words, Stack, Graph, FinalGraph) :-
    shift(Words, NewWords, Stack, NewStack),
    show_step(shift),
    shift_reduce(NewWords, NewStack, Graph, FinalGraph).

%!  left_arc(+Words, +Stack, -NewStack, +Graph, -NewGraph) is nondet.
%
%   The next word becomes the head of the top, which is popped.

left_arc([Next|_], [Top|Stack], Stack, Graph, [d(Next, Top, Function)|Graph]) :-
    \+ has_head(Top, Graph),
    licensed(Next, Top, Function, left).

%!  right_arc(+Words, -NewWords, +Stack, -NewStack, +Graph, -NewGraph) is nondet.
%
%   The top becomes the head of the next word, which is pushed.

right_arc([Next|Words], Words, [Top|Stack], [Next, Top|Stack],
          Graph, [d(Top, Next, Function)|Graph]) :-
    \+ has_head(Next, Graph),
    licensed(Top, Next, Function, right).

%!  reduce(+Stack, -NewStack, +Graph) is semidet.
%
%   Pop the top, if it has found its head.

reduce([Top|Stack], Stack, Graph) :-
    has_head(Top, Graph).

%!  shift(+Words, -NewWords, +Stack, -NewStack) is semidet.
%
%   Push the next word.

shift([Next|Words], Words, Stack, [Next|Stack]).

has_head(Word, Graph) :-
    memberchk(d(_, Word, _), Graph).

licensed(w(Head, _), w(Dependent, _), Function, Side) :-
    word(Head, HeadPOS),
    word(Dependent, DependentPOS),
    drule(HeadPOS, DependentPOS, Function, Side).

show_step(Transition) :-
    write(Transition), nl.
