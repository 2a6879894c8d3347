:- module(hornparse_nivre_configuration,
          [ transition_scheme/2,        % ?Attributes, -Scheme
            initial_configuration/2,    % +Sentence, -Configuration
            configuration_context/2,    % +Configuration, -Context
            allowed_moves/2,            % +Configuration, -Moves
            moved/3,                    % +Move, +Configuration0, -Configuration
            length_class/2,             % +Length, -Class
            oracle_moves/2,             % +Heads, -Moves
            moves_heads/2               % +Moves, -Heads
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../text/tokenizer', [code_class/2]).
:- use_module(lifting, [dependents_array/2]).

/** <module> Arc-eager configurations, as the classifier sees them

A _configuration_ is the state of the parser: a stack, and a buffer of the words that it
has not reached. The four moves are numbered, for they are the classes of a perceptron:

| 1 | shift     | push the first word of the buffer                        |
| 2 | reduce    | pop the top, which has its head                          |
| 3 | left arc  | the first word of the buffer governs the top; pop it     |
| 4 | right arc | the top governs the first word of the buffer; push that  |

    ?- oracle_moves([0, 3, 1], Moves).              % bring the meal
    Moves = [1, 1, 3, 4, 2, 2].

Each word is pushed once and popped once, so a sentence of N words takes 2N moves. The last
word may enter the stack only if just one word there will lack a head. That word is the
root: every sequence of allowed moves builds one projective tree.

A move takes constant time and changes nothing, so the hypotheses of a beam share their past.
Arcs are not stored, only what features ask about them:

    configuration(Stack, Buffer, Lefts, LastMove, EmptySide)

The buffer is a list of _slots_. A slot has what is known of a word before parsing:

    slot(Word, Id, TagBit, Previous, Next, Before, After, Remaining, NextKind)

Word, Previous, Next and NextKind are encoded words. Before and After are
`seen(Marks, Verbs)`: how many of each lie to the left of the word's two edges. Remaining is
the length_class/2 of the buffer from here on.

The stack is its top _node_, which leads to those below:

    node(Slot, Attached, Lefts, Rights, Headless, Loose, Below)

Attached is 2 if the word has a head, else 1. Headless is `headless(Word, Tags)` for the
topmost word without one, and Loose counts such words. Lefts and Rights are _sides_, which
sum up the dependents so far; the configuration has the left one of the first word in the buffer:

    side(Outermost, Second, Count, Tags)

Features look three words down the stack and four along the buffer. So that they never find
an end, the stack starts with three nodes that hold no word, and the buffer ends with three
such slots. After _bring_ and _the_ are shifted, the stack is

    node(the, ..., node(bring, ..., node(nobody, ..., node(nobody, ..., node(nobody, ...)))))
*/

%!  transition_scheme(?Attributes:list, -Scheme) is det.
%
%   Scheme has the addresses and measures of configuration_context/2. Those are
%   described in docs/dependency-training.md.

transition_scheme(Attributes, scheme(Addresses, Attributes, Measures)) :-
    Addresses = [ s0, s1, s2, n0, n1, n2, n3,
                  left(s0), left2(s0), right(s0), right2(s0), left(n0), left2(n0),
                  previous(s0), next(s0), previous(n0), headless, next_kind
                ],
    Measures = [ distance-9, attached-2, loose-5, remaining-9, last_move-4,
                 marks_between-4, verbs_between-3,
                 left_count(s0)-6, right_count(s0)-6, left_count(n0)-6,
                 left_tags(s0)-open, right_tags(s0)-open, left_tags(n0)-open,
                 left_tags(headless)-open
               ].

%!  configuration_context(+Configuration, -Context) is det.
%
%   Context is what the templates of transition_scheme/2 can see.

configuration_context(configuration(Top, Buffer, side(NL, NL2, NLCount, NLTags), Move, _),
                      context(S0, S1, S2, N0, N1, N2, N3, SL, SL2, SR, SR2, NL, NL2,
                              SPrevious, SNext, NPrevious, Headless, NextKind,
                              Distance, Attached, Loose, Remaining, Move, Marks, Verbs,
                              SLCount, SRCount, NLCount, SLTags, SRTags, NLTags, HeadlessTags)) :-
    Top = node(slot(S0, SId, _, SPrevious, SNext, _, seen(SMarks, SVerbs), _, _), Attached,
               side(SL, SL2, SLCount, SLTags), side(SR, SR2, SRCount, SRTags),
               headless(Headless, HeadlessTags), Count, Below),
    Below = node(slot(S1, _, _, _, _, _, _, _, _), _, _, _, _, _, Lower),
    Lower = node(slot(S2, _, _, _, _, _, _, _, _), _, _, _, _, _, _),
    Buffer = [ slot(N0, NId, _, NPrevious, N1, seen(NMarks, NVerbs), _, Remaining, NextKind),
               _,
               slot(N2, _, _, _, N3, _, _, _, _)
             | _
             ],
    (   SId == 0
    ->  Distance = 1
    ;   Gap is NId - SId,
        length_class(Gap, Distance)
    ),
    Loose is min(Count, 4) + 1,
    Marks is min(NMarks - SMarks, 3) + 1,
    Verbs is min(NVerbs - SVerbs, 2) + 1.

%!  length_class(+Length:integer, -Class:integer) is det.
%
%   Class, from 1 to 9, tells lengths of 0 to 4 apart, and groups longer ones.

length_class(Length, Class) :-
    (   Length < 5
    ->  Class is Length + 1
    ;   Length < 7
    ->  Class = 6
    ;   Length < 10
    ->  Class = 7
    ;   Length < 15
    ->  Class = 8
    ;   Class = 9
    ).

%!  initial_configuration(+Sentence, -Configuration) is det.
%
%   Sentence is sentence(Entries, Words, TagBits, Nobody): for each word its
%   entry, its encoding, and an integer with one bit for its part of speech.

initial_configuration(sentence(Entries, Words, Bits, Nobody),
                      configuration(Stack, Buffer, None, 1, None)) :-
    None = side(Nobody, Nobody, 1, 0),
    Empty = slot(Nobody, 0, 0, Nobody, Nobody, seen(0, 0), seen(0, 0), 1, Nobody),
    foldl(bottom(Empty, None, headless(Nobody, 0)), [1, 2, 3], none, Stack),
    length(Words, Length),
    slots(Entries, Words, Bits, 1-Length, Nobody, seen(0, 0), Nobody, Buffer).

bottom(Slot, Side, Headless, _, Below, node(Slot, 1, Side, Side, Headless, 0, Below)).

slots([], [], [], Id-_, Previous, Seen, Nobody, [End, End, End]) :-
    End = slot(Nobody, Id, 0, Previous, Nobody, Seen, Seen, 1, Nobody).
slots([Entry|Entries], [Word|Words], [Bit|Bits], Id-Length, Previous, Before, Nobody,
      [slot(Word, Id, Bit, Previous, Next, Before, After, Remaining, NextKind)|Slots]) :-
    seen(Entry, Before, After),
    Left is Length - Id + 1,
    length_class(Left, Remaining),
    NextId is Id + 1,
    slots(Entries, Words, Bits, NextId-Length, Word, After, Nobody, Slots),
    Slots = [slot(Next, _, NextBit, _, _, _, _, _, Further)|_],
    (   NextBit == Bit
    ->  NextKind = Further
    ;   NextKind = Next
    ).

%   Nearly every tag set begins its verbs' tags with a V.

seen(entry(Form, _, _, Coarse, _, _, _), seen(Marks0, Verbs0), seen(Marks, Verbs)) :-
    (   string_code(1, Form, Code),
        code_class(Code, mark)
    ->  Marks is Marks0 + 1
    ;   Marks = Marks0
    ),
    (   string_code(1, Coarse, Initial),
        Initial \/ 32 =:= 0'v
    ->  Verbs is Verbs0 + 1
    ;   Verbs = Verbs0
    ).

%!  allowed_moves(+Configuration, -Moves:list(integer)) is det.
%
%   Moves are those after which one tree can still be finished.

allowed_moves(configuration(node(_, Attached, _, _, _, Loose, _), [Slot|_], _, _, _), Moves) :-
    Slot = slot(_, _, _, _, _, _, _, Remaining, _),
    (   Remaining == 1                  % no word
    ->  Moves = [2]
    ;   Loose == 0                      % an empty stack
    ->  Moves = [1]
    ;   Pop is 4 - Attached,            % reduce if it has a head, else a left arc
        (   Remaining > 2               % more than the last word
        ->  Moves = [1, Pop, 4]
        ;   Loose == 1
        ->  Moves = [Pop, 4]
        ;   Moves = [Pop]
        )
    ).

%!  moved(+Move:integer, +Configuration0, -Configuration) is det.
%
%   Make an allowed move.

moved(1, configuration(Top, [Slot|Buffer], Lefts, _, None),
      configuration(Node, Buffer, None, 1, None)) :-
    Slot = slot(Word, _, _, _, _, _, _, _, _),
    Lefts = side(_, _, _, Tags),
    Top = node(_, _, _, _, _, Loose0, _),
    Loose is Loose0 + 1,
    Node = node(Slot, 1, Lefts, None, headless(Word, Tags), Loose, Top).
moved(2, configuration(node(_, _, _, _, _, _, Below), Buffer, Lefts, _, None),
      configuration(Below, Buffer, Lefts, 2, None)).
moved(3, configuration(node(Slot, _, _, _, _, _, Below), Buffer, Lefts0, _, None),
      configuration(Below, Buffer, Lefts, 3, None)) :-
    extended(Lefts0, Slot, Lefts).
moved(4, configuration(Top, [Slot|Buffer], Lefts, _, None),
      configuration(Node, Buffer, None, 4, None)) :-
    Top = node(Head, Attached, HeadLefts, Rights0, Headless, Loose, Below),
    extended(Rights0, Slot, Rights),
    Node = node(Slot, 2, Lefts, None, Headless, Loose,
                node(Head, Attached, HeadLefts, Rights, Headless, Loose, Below)).

extended(side(Outermost, _, Count0, Tags0), slot(Word, _, Bit, _, _, _, _, _, _),
         side(Word, Outermost, Count, Tags)) :-
    Count is min(Count0 + 1, 6),
    Tags is Tags0 \/ Bit.

%!  oracle_moves(+Heads:list(integer), -Moves:list(integer)) is det.
%
%   Moves build the projective tree Heads. A word is reduced as soon as it has
%   all its dependents.

oracle_moves(Heads, Moves) :-
    compound_name_arguments(Array, heads, Heads),
    dependents_array(Heads, Dependents),
    length(Heads, Length),
    oracle([], 1, Length, Array-Dependents, Moves).

oracle(Stack0, Next0, Length, Tree, Moves) :-
    (   Stack0 == [],
        Next0 > Length
    ->  Moves = []
    ;   once(gold_move(Stack0, Next0, Length, Tree, Move)),
        stack_move(Move, Stack0, Next0, Stack, Next),
        Moves = [Move|Moves1],
        oracle(Stack, Next, Length, Tree, Moves1)
    ).

gold_move(_, Next, Length, _, 2) :-
    Next > Length.
gold_move([Top|_], Next, _, Heads-_, 3) :-
    arg(Top, Heads, Next).
gold_move([Top|_], Next, _, Heads-_, 4) :-
    arg(Next, Heads, Top).
gold_move([Top|_], Next, _, Heads-Dependents, 2) :-
    arg(Top, Heads, Head),
    between(1, Top, Head),
    arg(Top, Dependents, Own),
    \+ ( member(Dependent, Own), Dependent >= Next ).
gold_move(_, _, _, _, 1).

stack_move(Move, Stack0, Next0, Stack, Next) :-
    (   ( Move == 1 ; Move == 4 )
    ->  Stack = [Next0|Stack0],
        Next is Next0 + 1
    ;   Stack0 = [_|Stack],
        Next = Next0
    ).

%!  moves_heads(+Moves:list(integer), -Heads:list(integer)) is det.
%
%   Heads is the tree that Moves build.

moves_heads(Moves, Heads) :-
    replay(Moves, [0], 1, Arcs),
    keysort(Arcs, Sorted),
    pairs_values(Sorted, Heads).

replay([], _, _, []).
replay([Move|Moves], Stack0, Next0, Arcs) :-
    (   Move == 2
    ->  Stack0 = [Top, Below|_],
        Arcs = [Top-Below|Arcs1]
    ;   Move == 3
    ->  Stack0 = [Top|_],
        Arcs = [Top-Next0|Arcs1]
    ;   Arcs = Arcs1
    ),
    stack_move(Move, Stack0, Next0, Stack, Next),
    replay(Moves, Stack, Next, Arcs1).
