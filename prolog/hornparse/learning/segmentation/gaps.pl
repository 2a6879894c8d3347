:- module(hornparse_text_gaps,
          [ gap_scheme/2,               % ?Attributes, -Scheme
            text_gaps/4,                % +Lexicon, +Text, -Gaps, -Wanted
            decide_gaps/3               % +Mode, +Perceptron, ?Gaps
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../text/tokenizer', [stretch/4, text_runs/2]).
:- use_module('../lanes', [choice/2]).
:- use_module('../perceptron', [classify/6]).
:- use_module(classifier, [text_entry/4]).
:- use_module(known_text, [known_word/3, lower_text/2, may_span_space/3, settled_cuts/3]).

/** <module> The decision between each two characters

Between two characters, with or without a space, there is a _gap_. Its _cut_ is

  - `join`: both belong to one word. Vietnamese _sinh viên_ joins across a space.
  - `token`: a token ends here.
  - `word`: a word ends inside a token, as after the Hebrew article, or in _don't_.

A perceptron goes through the gaps from left to right. Its classes are 1, to follow
the rule of text/tokenizer.pl, 2, to do the opposite, and 3, to cut a word. So in
a place unlike any in the treebank, where all scores are 0, the rule holds.

    gap(End, Start, Cut, Question)

The text before the gap ends at the offset End, and that after it begins at Start,
which is one more at a space. Question is `settled` if the lexicon knows Cut. Gaps
that the lexicon knows to be joins are not even listed.
*/

%!  gap_scheme(?Attributes:list, -Scheme) is det.
%
%   Scheme has what templates can see at a gap. The addresses and measures are
%   described in docs/dependency-training.md.

gap_scheme(Attributes, scheme(Addresses, Attributes, Measures)) :-
    Addresses = [ left2, left, right, right2, following,
                  before3, before2, before1, after1, after2, after3
                ],
    Measures = [ rule-3, left_length-7, right_length-7, ending-7, beginning-7, across-7,
                 stem-5, so_far-7, so_far_known-4, last_cut-2
               ].

%!  text_gaps(+Lexicon, +Text:atom, -Gaps:list, -Wanted) is det.
%
%   Gaps are those of Text, which has single spaces, with a last one at its end. The
%   cuts of those that are not settled are unbound. For Wanted see classifier.pl.

text_gaps(Lexicon, Text, Gaps, wanted(Entries, Words, Nobody)) :-
    lower_text(Text, Folded),
    text_runs(Text, RunList),
    compound_name_arguments(Runs, runs, RunList),
    atom_length(Text, Length),
    Source = source(Lexicon, Text, Folded, Runs),
    phrase(places(RunList, 1, Source), Places, [place(Length, Length, token)]),
    known_from(0, 0, Places, Source, Matches, _),
    phrase(gaps(Places, 1, Matches, Source, Nobody, Gaps), Requests),
    keysort(Requests, Sorted),
    distinct_spans(Sorted, Source, Entries, Words).

                 /*******************************
                 *     WHERE TO ASK AT ALL      *
                 *******************************/

%   A place is place(End, Start, Cut) if it is settled, and else
%   place(End, Start, open(Rule, Left, Right)) with the numbers of the runs on its
%   two sides. Each turn of places//3 takes one word of the tokenizer's rules.

places([], _, _) --> [].
places([Run|Runs0], Number, Source) -->
    { Source = source(Lexicon, _, Folded, _),
      Run = run(_, _, From, _),
      joined_runs(Runs0, Run, Joined, run(_, Class, _, To), Runs),
      stretch(Folded, From, To, Word),
      length(Joined, More),
      Last is Number + More,
      Next is Last + 1
    },
    (   { settled_cuts(Lexicon, Word, Cuts) }
    ->  foldl(settled_place(From), Cuts)
    ;   open_places([Run|Joined], Number)
    ),
    (   { Runs = [run(Rule, NextClass, Start, _)|_] }
    ->  (   { Rule == space, \+ may_span_space(Lexicon, Class, NextClass) }
        ->  [place(To, Start, token)]
        ;   [place(To, Start, open(Rule, Last, Next))]
        )
    ;   []
    ),
    places(Runs, Next, Source).

joined_runs(Runs0, Last0, Joined, Last, Runs) :-
    (   Runs0 = [Run|Runs1],
        Run = run(join, _, _, _)
    ->  Joined = [Run|Joined1],
        joined_runs(Runs1, Run, Joined1, Last, Runs)
    ;   Joined-Last-Runs = []-Last0-Runs0
    ).

settled_place(From, Offset-Cut) -->
    { At is From + Offset },
    [place(At, At, Cut)].

open_places([run(_, _, From, To)|Runs], Number) -->
    { First is From + 1,
      Next is Number + 1
    },
    inside_run(First, To, open(join, Number, Number)),
    (   { Runs == [] }
    ->  []
    ;   [place(To, To, open(join, Number, Next))],
        open_places(Runs, Next)
    ).

inside_run(At, To, Open) -->
    (   { At < To }
    ->  [place(At, At, Open)],
        { Next is At + 1 },
        inside_run(Next, To, Open)
    ;   []
    ).

                 /*******************************
                 *          KNOWN WORDS         *
                 *******************************/

%   Places are numbered from 1, and the start of the text is 0. A _match_ is
%   First-Last: there is a known word between the places with these numbers.
%   known_from/6 gives those that begin at one place, and the length of the longest.
%   Lengths count places, so characters in Chinese and syllables in Vietnamese.

known_from(First, From, Places, Source, Matches, Longest) :-
    matches(Places, First, First, From, Source, Matches, 0, Longest).

matches([], _, _, _, _, [], Longest, Longest).
matches([place(End, _, Cut)|Places], First, Before, From, Source, Matches, Longest0, Longest) :-
    Source = source(Lexicon, _, Folded, _),
    Last is Before + 1,
    stretch(Folded, From, End, Word),
    (   known_word(Lexicon, Word, _)
    ->  Matches = [First-Last|Matches1],
        Longest1 is Last - First
    ;   Matches = Matches1,
        Longest1 = Longest0
    ),
    (   compound(Cut),                  % no word spans a settled cut
        Last - First < 12
    ->  matches(Places, First, Last, From, Source, Matches1, Longest1, Longest)
    ;   Matches1 = [],
        Longest = Longest1
    ).

%   Of the matches that reach the place Number: the longest that ends there, the
%   longest that goes across it, and all that go across it.

reaching([], _, Ending, Ending, Across, Across, []).
reaching([First-Last|Matches], Number, Ending0, Ending, Across0, Across, Going) :-
    (   Last =:= Number
    ->  Ending1 is max(Ending0, Last - First),
        reaching(Matches, Number, Ending1, Ending, Across0, Across, Going)
    ;   Across1 is max(Across0, Last - First),
        Going = [First-Last|Going1],
        reaching(Matches, Number, Ending0, Ending, Across1, Across, Going1)
    ).

%   How many characters after Start a known word begins that goes to the end of the
%   run: a stem after one more prefix is a reason to cut before that prefix.

stem(source(Lexicon, _, Folded, _), Start, To, Stem) :-
    (   between(1, 4, Stem),
        From is Start + Stem - 1,
        To - From >= 2,
        stretch(Folded, From, To, Word),
        known_word(Lexicon, Word, _)
    ->  true
    ;   Stem = 5
    ).

                 /*******************************
                 *           CONTEXTS           *
                 *******************************/

%   The list of this grammar has a request (From-To)-Word for each stretch of text
%   that a context looks at.

gaps([], _, _, _, _, []) --> [].
gaps([place(End, Start, Status)|Places], Number, Matches0, Source, Nobody, [Gap|Gaps]) -->
    { reaching(Matches0, Number, 0, Ending, 0, Across, Going),
      known_from(Number, Start, Places, Source, Beginning, Longest),
      append(Beginning, Going, Matches),
      Next is Number + 1
    },
    (   { Status = open(Rule, Left, Right) }
    ->  seen(Source, Nobody, End-Start, Left-Right, Seen, From-To),
        { rule_number(Rule, RuleNumber),
          LeftLength is End - From,
          RightLength is To - Start,
          stem(Source, Start, To, Stem),
          maplist(size_class, [LeftLength, RightLength, Ending, Longest, Across], Sizes),
          append(Sizes, [Stem], Measures),
          append(Seen, [RuleNumber|Measures], Fixed),
          Gap = gap(End, Start, _, open(Rule, Fixed, Matches0))
        }
    ;   { Gap = gap(End, Start, Status, settled) }
    ),
    gaps(Places, Next, Matches, Source, Nobody, Gaps).

rule_number(split, 1).
rule_number(join, 2).
rule_number(space, 3).

size_class(Size, Class) :-
    Class is min(Size, 6) + 1.

seen(source(_, Text, _, Runs), Nobody, End-Start, Left-Right,
     [Left2, LeftPart, RightPart, Right2, Following|Characters], From-To) -->
    { arg(Left, Runs, run(_, _, RunStart, _)),
      arg(Right, Runs, run(_, _, _, RunEnd)),
      From is max(RunStart, End - 24),  % or a very long run would take quadratic time
      To is min(RunEnd, Start + 24),
      Before is Left - 1,
      After is Right + 1,
      next_piece(Runs, After, After, Piece),
      atom_length(Text, Length),
      Characters = [Before3, Before2, Before1, After1, After2, After3]
    },
    [(From-End)-LeftPart, (Start-To)-RightPart],
    run_at(Before, Runs, Nobody, Left2),
    run_at(After, Runs, Nobody, Right2),
    run_at(Piece, Runs, Nobody, Following),
    character(End - 3, Length, Nobody, Before3),
    character(End - 2, Length, Nobody, Before2),
    character(End - 1, Length, Nobody, Before1),
    character(Start, Length, Nobody, After1),
    character(Start + 1, Length, Nobody, After2),
    character(Start + 2, Length, Nobody, After3).

%   The first run after a space, if one is near, and else 0.

next_piece(Runs, First, Number, Piece) :-
    (   Number - First < 4,
        arg(Number, Runs, run(Rule, _, _, _))
    ->  (   Rule == space
        ->  Piece = Number
        ;   Next is Number + 1,
            next_piece(Runs, First, Next, Piece)
        )
    ;   Piece = 0
    ).

run_at(Number, Runs, Nobody, Word) -->
    (   { arg(Number, Runs, run(_, _, From, To)) }
    ->  [(From-To)-Word]
    ;   { Word = Nobody }
    ).

character(Offset, Length, Nobody, Word) -->
    { From is Offset,
      To is From + 1
    },
    (   { From >= 0, To =< Length }
    ->  [(From-To)-Word]
    ;   { Word = Nobody }
    ).

distinct_spans([], _, [], []).
distinct_spans([Span-Word|Requests0], Source, [Entry|Entries], [Word|Words]) :-
    same_span(Requests0, Span, Word, Requests),
    Source = source(Lexicon, Text, Folded, _),
    Span = From-To,
    stretch(Text, From, To, Form),
    stretch(Folded, From, To, Lower),
    text_entry(Lexicon, Form, Lower, Entry),
    distinct_spans(Requests, Source, Entries, Words).

same_span(Requests0, Span, Word, Requests) :-
    (   Requests0 = [Span-Word|Requests1]
    ->  same_span(Requests1, Span, Word, Requests)
    ;   Requests = Requests0
    ).

                 /*******************************
                 *           DECIDING           *
                 *******************************/

%!  decide_gaps(+Mode, +Perceptron, ?Gaps:list) is det.
%
%   In the Mode `predict`, bind the cuts of Gaps. In the Mode learn(Left) they are
%   given. Either way, each decision sees the perceptron's own earlier ones.

decide_gaps(Mode, Perceptron, Gaps) :-
    choice([1, 2], AtSpace),
    choice([1, 2, 3], Elsewhere),
    decide(Gaps, 1, 0-token, how(Mode, Perceptron, AtSpace, Elsewhere)).

%   The last cut was at the place First, and was of Kind `token` or `word`.

decide([], _, _, _).
decide([gap(_, _, Cut, Question)|Gaps], Number, First-Kind, How) :-
    (   Question = open(Rule, Fixed, Matches)
    ->  SoFar is min(Number - First, 7),
        so_far_known(Matches, First, Number, Known),
        ( Kind == token -> Last = 1 ; Last = 2 ),
        append(Fixed, [SoFar, Known, Last], Values),
        compound_name_arguments(Context, context, Values),
        answer(How, Rule, Context, Cut, Guess)
    ;   Guess = Cut
    ),
    Next is Number + 1,
    (   Guess == join
    ->  decide(Gaps, Next, First-Kind, How)
    ;   decide(Gaps, Next, Number-Guess, How)
    ).

%   Whether the word so far is known, and whether it begins a longer known one.

so_far_known(Matches, First, Number, Known) :-
    ( memberchk(First-Number, Matches) -> Whole = 1 ; Whole = 0 ),
    ( member(First-Last, Matches), Last > Number -> Longer = 2 ; Longer = 0 ),
    Known is 1 + Whole + Longer.

answer(how(Mode, Perceptron, AtSpace, Elsewhere), Rule, Context, Cut, Guess) :-
    ( Rule == space -> Choice = AtSpace ; Choice = Elsewhere ),
    (   Mode == predict
    ->  classify(Mode, Perceptron, Context, Choice, _, Class),
        once(class_cut(Rule, Class, Cut)),
        Guess = Cut
    ;   once(class_cut(Rule, Right, Cut)),
        classify(Mode, Perceptron, Context, Choice, Right, Class),
        once(class_cut(Rule, Class, Guess))
    ).

class_cut(split, 1, token).
class_cut(split, 2, join).
class_cut(split, 3, word).
class_cut(join,  1, join).
class_cut(join,  2, token).
class_cut(join,  3, word).
class_cut(space, 1, token).
class_cut(space, 2, join).
