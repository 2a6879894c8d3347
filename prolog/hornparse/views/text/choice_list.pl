:- module(hornparse_choice_list,
          [ listed_choices/4            % +Forest, +Options, -Choices, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../text/columns', [visible_text/2]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../../grammar/notation', [rule_text/2]).
:- use_module('../../engine/forest', [forest_count/2, forest_property/2]).
:- use_module('../../toolbox/ambiguity/choices', [choices/4]).

/** <module> A forest's choices as text

    2 trees, 1 independent choice

    1. vp:0-6 "bring the meal of the day", in every tree
       [verb bring] [np the meal of the day]
           1 tree, 54.5%   vp -> verb np (line 5)   vp:0-1-6#7
       ...
*/

%!  listed_choices(+Forest, +Options, -Choices:list, -Text:string) is det.
%
%   Choices are those of forest_choices/3, and Text shows them. It has
%   probabilities only if the grammar does.

listed_choices(Forest, Options, Choices, Text) :-
    choices(Forest, Options, Choices, Complete),
    with_output_to(string(Text), write_choices(Forest, Choices, Complete)).

write_choices(Forest, Choices, Complete) :-
    forest_count(Forest, Count),
    forest_property(Forest, words(Words)),
    forest_property(Forest, grammar(Grammar)),
    include(independent, Choices, Independent),
    length(Independent, Number),
    write_trees(Count),
    (   Choices == [],
        Complete == true
    ->  write(', no choice')
    ;   Number =:= 1
    ->  write(', 1 independent choice')
    ;   format(', ~d independent choices', [Number])
    ),
    foldl(write_choice(Grammar-Words), Choices, 1, _),
    (   Complete == true
    ->  true
    ;   format('~n~nFurther choices arise in some trees; decide one of these to see them.')
    ).

independent(choice(_, independent, _, _, _)).

write_choice(Setting, choice(Constituent, Scope, Share, Analyses, Complete),
             Number, Next) :-
    Setting = Grammar-Words,
    Constituent = constituent(From, To, Name),
    span_text(Words, From, To, Phrase),
    format('~n~n~d. ~w:~d-~d "~w", ', [Number, Name, From, To, Phrase]),
    (   Scope == independent
    ->  write('in every tree')
    ;   ( Share = share(inf, _) -> write('not in every tree, but in ') ; write('only in ') ),
        write_share(Grammar, Share)
    ),
    forall(member(Analysis, Analyses), write_analysis(Setting, Analysis)),
    ( Complete == true -> true ; format('~n   and lesser analyses') ),
    Next is Number + 1.

write_analysis(Grammar-Words, analysis(Constraint, Daughters, Rule, Place, Share)) :-
    maplist(daughter_text(Words), Daughters, Texts),
    ( Texts == [] -> Brackets = '(nothing)' ; atomic_list_concat(Texts, ' ', Brackets) ),
    format('~n   ~w~n       ', [Brackets]),
    write_share(Grammar, Share),
    rule_text(Rule, RuleText),
    format('   ~w', [RuleText]),
    (   ( Place = file(_, Line) ; Place = file(_, Line, _) )
    ->  format(' (line ~d)', [Line])
    ;   true
    ),
    format('   ~w', [Constraint]).

daughter_text(Words, Daughter, Text) :-
    (   Daughter = constituent(From, To, Name)
    ->  span_text(Words, From, To, Phrase),
        ( From == To -> Gap = '' ; Gap = ' ' ),
        format(string(Text), '[~w~w~w]', [Name, Gap, Phrase])
    ;   Daughter = word(Word),
        word_text(Word, Text)
    ).

%   A long phrase is known by its ends.

span_text(Words, From, To, Text) :-
    Length is To - From,
    length(Before, From),
    length(Phrase, Length),
    append(Before, Rest, Words),
    append(Phrase, _, Rest),
    (   Length > 10
    ->  Phrase = [A, B, C, D|_],
        once(append(_, [X, Y, Z], Phrase)),
        Shown = [A, B, C, D, '…', X, Y, Z]
    ;   Shown = Phrase
    ),
    maplist(word_text, Shown, Texts),
    atomic_list_concat(Texts, ' ', Text).

word_text(Word, Text) :-
    format(string(Plain), '~w', [Word]),
    visible_text(Plain, Text).

write_share(Grammar, share(Trees, Probability)) :-
    write_trees(Trees),
    (   grammar_property(Grammar, probabilistic(true))
    ->  (   Probability > 0.999,
            Probability < 1 - 1.0e-9
        ->  write(', over 99.9%')
        ;   Percent is 100 * Probability,
            format(', ~3g%', [Percent])
        )
    ;   true
    ).

write_trees(Count) :-
    (   Count == inf
    ->  write('infinitely many trees')
    ;   Count =:= 1
    ->  write('1 tree')
    ;   format('~d trees', [Count])
    ).
