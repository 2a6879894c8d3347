:- module(hornparse_starts,
          [ other_starts/3,             % +Grammar, +Start, -Others
            likelier_start/3,           % +Grammar, +Start, -Text
            start_text/3,               % +Grammar, +Category, -Text
            has_gap_rule/1,             % +Grammar
            closed_start/3              % +Start, +Solution, -Closed
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../grammar', [grammar_rule/4]).
:- use_module(calls, [category_key/2, reachable_rules/3, rule_category/2]).

/** <module> Start symbols that the user may have meant

A Prolog file does not say what a sentence is: its user says so in each query. We
take the first rule's category, and that may be the lexicon's.
*/

%!  other_starts(+Grammar, +Start, -Others:list) is det.
%
%   Others are categories that Start does not lead to, and that may be sentences:
%   those that no other category uses, the largest first, and then those of the
%   name of Start.

other_starts(Grammar, Start, Others) :-
    category_key(Start, Name/Arity),
    findall(Key, ( grammar_rule(Grammar, _, Head, _), category_key(Head, Key) ), Keys0),
    sort(Keys0, Keys),
    findall(Key-used,
            ( grammar_rule(Grammar, Id, Head, Body),
              rule_category(rule(Id, Head, Body), Daughter),
              category_key(Daughter, Key),
              \+ category_key(Head, Key)
            ),
            Uses),
    trie_new(Used),
    forall(member(Key-_, Uses), trie_update(Used, Key, true)),
    findall(Rank-Other,
            ( limit(50, ( member(Own/Count, Keys),
                          Own/Count \== Name/Arity,
                          ( \+ trie_lookup(Used, Own/Count, _) -> true ; likely_name(Own, Name) )
                        )),
              functor(Other, Own, Count),
              size(Grammar, Other, Size),
              Rank is -Size
            ),
            Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Candidates),
    reachable_rules(Grammar, Start, Below),
    findall(Other,
            ( member(Other, Candidates),
              \+ ( member(rule(_, Head, _), Below), \+ Head \= Other )
            ),
            Others).

likely_name(Name, Start) :-
    ( Name == Start -> true ; memberchk(Name, [s, 'S', sentence, utterance]) ).

size(Grammar, Start, Size) :-
    reachable_rules(Grammar, Start, Rules),
    findall(Key, ( member(rule(_, Head, _), Rules), category_key(Head, Key) ), Keys),
    sort(Keys, Distinct),
    length(Distinct, Size).

%!  likelier_start(+Grammar, +Start, -Text:string) is semidet.
%
%   Text names a category that leads to more of the grammar than Start does, or
%   to as much under the same name.

likelier_start(Grammar, Start, Text) :-
    other_starts(Grammar, Start, Others),
    size(Grammar, Start, Own),
    member(Other, Others),
    size(Grammar, Other, Size),
    (   Size > Own
    ;   Size =:= Own,
        functor(Start, Name, _),
        functor(Other, Name, _)
    ),
    !,
    start_text(Grammar, Other, Text).

%!  start_text(+Grammar, +Category, -Text:string) is det.
%
%   Text selects Category with the option `start`: its name, or Name//Arity if
%   the name has several.

start_text(Grammar, Category, Text) :-
    functor(Category, Name, Arity),
    (   grammar_rule(Grammar, _, Head, _),
        functor(Head, Name, Other),
        Other =\= Arity
    ->  format(string(Text), '~q//~d', [Name, Arity])
    ;   atom_string(Name, Text)
    ).

%!  has_gap_rule(+Grammar) is semidet.
%
%   A rule takes an element off a list in the place of words, as the threading of
%   gaps does: `np([np|Gaps], Gaps) --> []`.

has_gap_rule(Grammar) :-
    grammar_rule(Grammar, _, Head, Body),
    \+ memberchk(cat(_), Body),
    \+ memberchk(word(_), Body),
    threaded(Head, _, _),
    !.

%!  closed_start(+Start, +Solution, -Closed) is semidet.
%
%   In this Solution of Start, one argument is a list that the other ends, so
%   a gap was taken from outside the sentence. Closed has `[]` for both.

closed_start(Start, Solution, Closed) :-
    threaded(Solution, In, Out),
    copy_term(Start, Closed),
    arg(In, Closed, Open),
    var(Open),
    (   In == Out
    ->  Open = []-[]
    ;   Open = [],
        arg(Out, Closed, [])
    ),
    !.

threaded(Category, In, Out) :-
    compound(Category),
    arg(In, Category, Argument),
    nonvar(Argument),
    (   Argument = List-Tail
    ->  Out = In
    ;   List = Argument,
        arg(Out, Category, Tail)
    ),
    var(Tail),
    ends_in(List, Tail).

ends_in(List, Tail) :-
    nonvar(List),
    List = [_|Rest],
    ( Rest == Tail -> true ; ends_in(Rest, Tail) ).
