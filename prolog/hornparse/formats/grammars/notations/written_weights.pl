:- module(hornparse_written_weights,
          [ settled_weights/4           % +Rules0, -Rules, -Options, -Findings
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/3, max_list/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../../support/errors', [raise/3]).

/** <module> What the numbers in a course's grammar are

In NLTK's notation they are probabilities. Elsewhere they may as well be counts,
odds or logarithms, and only their sums tell. A category's rules

    3 NP otters         NP otters 0.75         NP otters -0.2877
    1 NP herons         NP herons 0.25         NP herons -1.3863

have the same probabilities in all three files.
*/

%!  settled_weights(+Rules0:list, -Rules:list, -Options:list, -Findings:list) is det.
%
%   With Options, new_grammar/3 takes the weights of Rules as they were meant.
%   Findings has weights(How) and any doubt.

settled_weights(Rules0, Rules, Options, Findings) :-
    findall(Name-(Weight-Place),
            ( member(rule(Head, _, Weight, Place), Rules0), functor(Head, Name, _) ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, All),
    include(weighted, All, Groups),
    (   Groups == []
    ->  Rules-Options-Findings = Rules0-[]-[]
    ;   member(_-Weights, Groups),
        member(Weight-Place, Weights),
        \+ ( number(Weight), abs(Weight) < 1.0e300 )
    ->  (   memberchk(rule(Head, Body, none, Place), Rules0)
        ->  raise(grammar, missing_probability(rule(Head, Body)), Place)
        ;   raise(grammar, bad_probability(Weight), Place)
        )
    ;   meaning(Groups, Scale, Options, Meaning),
        findall(Doubt, once(filled_in(All, Groups, Doubt)), Doubts),
        append(Meaning, Doubts, Findings),
        findall(Name-Share, unweighted(All, Name, Share), Shares),
        maplist(settled_rule(Scale, Shares), Rules0, Rules)
    ).

weighted(_-Weights) :-
    member(Weight-_, Weights),
    Weight \== none,
    !.

%   A category without any weights has equally likely rules.

unweighted(Groups, Name, Share) :-
    member(Name-Weights, Groups),
    \+ weighted(Name-Weights),
    length(Weights, Count),
    Share is 1.0 / Count.

%   That is a guess if other rules of the same file have weights.

filled_in(All, Weighted, doubt(no_weights(Name), Place)) :-
    member(Name-Weights, All),
    Weights = [none-Place, _|_],
    \+ weighted(Name-Weights),
    Place = file(File, _, _),
    member(_-[_-file(File, _, _)|_], Weighted).

settled_rule(Scale, Shares, rule(Head, Body, Given, Place), rule(Head, Body, Weight, Place)) :-
    (   Given == none
    ->  functor(Head, Name, _),
        memberchk(Name-Weight, Shares)
    ;   scaled(Scale, Given, Weight)
    ).

scaled(plain, Weight, Weight).
scaled(power(Base), Logarithm, Weight) :-
    Weight is Base ** max(-300.0, min(float(Logarithm), 300.0)).

meaning(Groups, Scale, Options, [weights(How)|Doubts]) :-
    findall(Weight, ( member(_-Weights, Groups), member(Weight-_, Weights) ), Numbers),
    max_list(Numbers, Largest),
    (   member(Scale-How, [plain-probabilities, power(e)-logarithms(e), power(2)-logarithms(2),
                           power(10)-logarithms(10), power(1/e)-costs(e), power(0.5)-costs(2)]),
        may_be(How, Numbers, Largest),
        \+ off_sum(Groups, Scale, _, _, _)
    ->  Options-Doubts = []-[]
    ;   Largest =< 0,
        member(Number, Numbers),
        Number < 0
    ->  Scale-How-Options = power(e)-logarithms(e)-[weighted(true)],
        once(off_sum(Groups, Scale, Name, Sum, Place)),
        Doubts = [doubt(unscaled(Name, Sum), Place)]
    ;   Scale = plain,
        Largest =< 1,
        once(( member(Number, Numbers), Number < 1 )),
        \+ ( off_sum(Groups, Scale, _, Over, _), Over > 1.25 ),
        off_sum(Groups, Scale, Name, Sum, Place)
    ->  How-Options = probabilities-[weighted(true)],
        Doubts = [doubt(unscaled(Name, Sum), Place)]
    ;   Scale-How-Options = plain-counts-[normalize(true)],
        findall(doubt(scaled(Name, Sum), Place),
                once(( Largest =< 1,
                       findall(x, off_sum(Groups, Scale, _, _, _), Off),
                       findall(x, member(_-[_, _|_], Groups), Several),
                       length(Off, OffCount),
                       length(Several, Count),
                       OffCount * 2 < Count,
                       off_sum(Groups, Scale, Name, Sum, Place)
                     )),
                Doubts)
    ).

%   Counts of 1 and 1 are also the costs of two even chances, in bits.

may_be(probabilities, Numbers, _) :- \+ ( member(Number, Numbers), Number < 0 ).
may_be(logarithms(_), _, Largest) :- Largest =< 0.
may_be(costs(_), Numbers, _) :- once(( member(Number, Numbers), float(Number) )).

%   The weights of the category Name do not sum to 1.

off_sum(Groups, Scale, Name, Sum, Place) :-
    member(Name-Weights, Groups),
    sum(Weights, Scale, 0, Sum),
    abs(Sum - 1) > 0.01,
    Weights = [_-Place|_].

sum([], _, Sum, Sum).
sum([Given-_|Weights], Scale, Sum0, Sum) :-
    scaled(Scale, Given, Weight),
    Sum1 is Sum0 + Weight,
    sum(Weights, Scale, Sum1, Sum).
