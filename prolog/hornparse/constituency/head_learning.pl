:- module(hornparse_head_learning,
          [ learned_head_rules/2        % +Shapes, -Rules
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, clumped/2, last/2, member/2, sum_list/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys/2]).
:- use_module(estimation, [total/2]).
:- use_module(heads, [punctuation/1]).

/** <module> Head rules for a treebank that comes with none

A phrase has exactly one head, and any number of other children. So the labels
that head a category are those of which its phrases nearly always have just one.
In an Icelandic clause that is a verb, under any of thirty tags, although NP is
the commonest child.

For each category, every label of a child has _odds_ of being the head. A phrase
shares its one head among its children by their odds. The new odds of a label are
then the shares that it got against those that it missed. This is expectation
maximization, and ten rounds settle the order of the labels.
*/

%!  learned_head_rules(+Shapes:list, -Rules:list) is det.
%
%   Shapes has Category-Children for each phrase of a treebank, as from
%   phrase_shapes/2. Rules are as from option_head_rules/2, one for each category.

learned_head_rules(Shapes, Rules) :-
    findall(Category-Candidates,
            ( member(Category-Children, Shapes),
              findall(Candidate, candidate(Children, Candidate), Candidates),
              Candidates \== []
            ),
            Unsorted),
    msort(Unsorted, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(category_rule, Groups, Own),
    append(Own, [head_rule(*, left, [])], Rules).

%   A candidate is Label-Weight. A word is likelier to be a head than a phrase is.

candidate(Children, Candidate) :-
    member(Child, Children),
    (   Child = leaf(Tag, _)
    ->  \+ punctuation(Child),
        Candidate = Tag-2
    ;   Candidate = Child-1
    ).

category_rule(Category-All, head_rule(Category, Side, Labels)) :-
    clumped(All, Phrases),
    findall(Label-1.0, ( member(Phrase-_, Phrases), member(Label-_, Phrase) ), Even),
    sort(Even, Start),
    settled(10, Phrases, Start, Odds),
    sort(2, @>=, Odds, Ranked),
    pairs_keys(Ranked, Labels),
    foldl(leftward(Odds), Phrases, 0, Lead),
    ( Lead >= 0 -> Side = left ; Side = right ).

settled(Rounds, Phrases, Odds0, Odds) :-
    (   Rounds =:= 0
    ->  Odds = Odds0
    ;   findall(Label-(Share-Count),
                ( member(Phrase-Count, Phrases),
                  shares(Odds0, Phrase, Shares),
                  member(Label-Share, Shares)
                ),
                Outcomes),
        keysort(Outcomes, Sorted),
        group_pairs_by_key(Sorted, Groups),
        maplist(new_odds, Groups, Odds1),
        Left is Rounds - 1,
        settled(Left, Phrases, Odds1, Odds)
    ).

shares(Odds, Phrase, Shares) :-
    maplist(claim(Odds), Phrase, Claims),
    total(Claims, Total),
    findall(Label-Share, ( member(Label-Claim, Claims), Share is Claim / Total ), Shares).

claim(Odds, Label-Weight, Label-Claim) :-
    memberchk(Label-Own, Odds),
    Claim is Weight * Own.

%   Three imagined misses keep a rare label from the top of the list.

new_odds(Label-Outcomes, Label-Odds) :-
    findall(Won, ( member(Share-Count, Outcomes), Won is Share * Count ), Wins),
    sum_list(Wins, Got),
    total(Outcomes, Seen),
    Odds is (Got + 0.01) / (Seen - Got + 3).

%   Lead is by how much first children head their phrases more often than last ones.

leftward(Odds, Phrase-Count, Lead0, Lead) :-
    shares(Odds, Phrase, Shares),
    Shares = [_-First|_],
    last(Shares, _-Last),
    Lead is Lead0 + Count * (First - Last).
