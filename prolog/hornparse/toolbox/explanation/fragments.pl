:- module(hornparse_fragments,
          [ fragment_finding/6          % +Grammar, +Words, +Start, +Unknown, +Effort, -Finding
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2, selectchk/4]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../engine/engine', [engine_constituents/3, engine_graph/4]).
:- use_module('../../grammar/grammar',
              [grammar_memo/4, grammar_rules/2, grammar_word/2]).
:- use_module('../../grammar/reach', [reachable_set/3, in_set/2]).
:- use_module('../../text/spelling', [near_spellings/3]).
:- use_module(cover, [fewest_pieces/5]).
:- use_module(expectation, [stopping_point/4]).
:- use_module(repair, [smallest_repair/6, edited/3]).
:- use_module(rule_trees, [rule_trees/2]).

/** <module> What a context-free grammar can make of a sentence it rejects */

%!  fragment_finding(+Grammar, +Words, +Start, +Unknown, +Effort, -Finding)
%!      is nondet.
%
%   Finding is one of forest_explanation/2, given those on Unknown words. The
%   repair gets Effort inferences. The chart of all constituents gets a fifth
%   as many, because its steps are that much slower.

fragment_finding(Grammar, Words, Start, Unknown, Effort, Finding) :-
    rule_trees(Grammar, Trees),
    stopping_point(Grammar, Words, Start, Stopped),
    Share is max(1, Effort // 5),
    bounded(Share, engine_constituents(Grammar, Words, Constituents), Chart),
    (   Chart == true,
        other_category(Grammar, Words, Start, Constituents, Finding)
    ;   Finding = Stopped
    ;   Chart == true,
        Words = [_, _|_],
        fewest_pieces(Grammar, Words, Start, Constituents, Pieces),
        Pieces = [_, _|_],
        memberchk(piece(cat(_), _), Pieces),
        Finding = cover(Pieces)
    ;   (   Trees = trees(Numbers, _, _),
            \+ get_dict(Start, Numbers, _)
        ->  Finding = no_sentences(Start)
        ;   respelt(Grammar, Words, Start, Unknown, Edits)
        ->  repair(Edits, Words, Finding)
        ;   Chart == true,
            maplist(arg(1), Unknown, Positions),
            bounded(Effort,
                    smallest_repair(Trees, Words, Positions, Start, Constituents, Found),
                    true)
        ->  foldl(closer_word(Grammar, Words, Start), Found, Found, Edits),
            repair(Edits, Words, Finding)
        ;   Finding = gave_up(Effort)
        )
    ).

%   Counting inferences, not seconds, gives the same answer on every machine.

bounded(Effort, Goal, Finished) :-
    call_with_inference_limit(Goal, Effort, Result),
    !,
    (   Result == inference_limit_exceeded
    ->  Finished = false
    ;   Finished = true
    ).

other_category(Grammar, Words, Start, Constituents,
               other_category(Start, Categories, Unreachable)) :-
    length(Words, Length),
    findall(Name, member(constituent(0, Length, Name), Constituents), Categories),
    Categories \== [],
    atom_concat('reachable ', Start, Key),
    grammar_memo(Grammar, Key, reachable(Grammar, Start), Reachable),
    findall(Name, ( member(Name, Categories), \+ in_set(Name, Reachable) ),
            Unreachable).

reachable(Grammar, Start, Set) :-
    grammar_rules(Grammar, Rules),
    reachable_set(Rules, [Start], Set).

%   Each unknown word takes an edit anyway, so if near spellings give a parse,
%   no repair is smaller, and none more likely.

respelt(Grammar, Words, Start, [Word|Unknown], Edits) :-
    \+ memberchk(unknown_word(_, _, []), [Word|Unknown]),
    limit(9, maplist(respelling, [Word|Unknown], Edits)),
    repairs(Grammar, Words, Start, Edits).

respelling(unknown_word(Position, Old, Near), replace(Position, Old, New)) :-
    member(New, Near).

%   The search puts in any word that fits. One like the old word, such as
%   `owls` for `owl`, is more likely meant.

closer_word(Grammar, Words, Start, Edit, Edits0, Edits) :-
    (   Edit = replace(Position, Old, _),
        findall(Known, grammar_word(Grammar, Known), Lexicon),
        near_spellings(Old, Lexicon, Near),
        member(New, Near),
        selectchk(Edit, Edits0, replace(Position, Old, New), Closer),
        repairs(Grammar, Words, Start, Closer)
    ->  Edits = Closer
    ;   Edits = Edits0
    ).

repairs(Grammar, Words, Start, Edits) :-
    edited(Edits, Words, Repaired),
    \+ engine_graph(Grammar, Repaired, Start, graph(0, _)).

repair(Edits, Words, repair(Edits, Repaired)) :-
    edited(Edits, Words, Repaired).
