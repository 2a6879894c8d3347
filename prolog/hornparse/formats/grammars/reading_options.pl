:- module(hornparse_reading_options,
          [ reading_options/5           % +Statements, +Given, +Rules0, -Rules, -Options
          ]).
:- use_module(library(lists), [append/2, member/2]).
:- autoload('notations/written_weights', [settled_weights/4]).

/** <module> What a grammar keeps of how its files were read

A grammar and its lexicon are read apart, but their weights must be settled
together. What the readers had to decide becomes the property `reading(Findings)`,
for check_grammar/3 to report.
*/

%!  reading_options(+Statements, +Given:list, +Rules0, -Rules, -Options:list) is det.
%
%   Options are for new_grammar/3. Statements are those of read_statements/3
%   other than the Rules0, and Given are the user's options. Rules have their
%   weights settled. Only in NLTK's notation and in Prolog is a weight known
%   to be a probability.

reading_options(Statements, Given, Rules0, Rules, Options) :-
    findall(Name, member(notation(Name, _), Statements), Notations),
    (   memberchk(unscaled, Statements)
    ->  Rules-Scaling-OnWeights = Rules0-[weighted(true)]-[]
    ;   ( Notations = [_, _|_] ; Notations = [Only], \+ memberchk(Only, [nltk, prolog]) )
    ->  settled_weights(Rules0, Rules, Scaling, OnWeights)
    ;   Rules-Scaling-OnWeights = Rules0-[]-[]
    ),
    (   memberchk(normalize(true), Given)
    ->  Weights-Found = []-[]
    ;   Weights-Found = Scaling-OnWeights
    ),
    findall(Finding, reading_finding(Statements, Given, Found, Finding), Findings),
    ( Notations = [First|_] -> Read = [notation(First), reading(Findings)] ; Read = [] ),
    findall(Helper, ( member(inline(Names), Statements), member(Helper, Names) ), Helpers),
    ( Helpers == [] -> Inline = [] ; Inline = [inline(Helpers)] ),
    append([Weights, Read, Inline], Options).

reading_finding(Statements, Options, _, start(Reason)) :-
    (   memberchk(start(_), Options)
    ->  Reason = option
    ;   member(start(_, Place), Statements),
        Place \== nowhere
    ->  Reason = declared
    ).
reading_finding(Statements, _, _, Finding) :-
    findall(Findings, member(notation(_, Findings), Statements), [Own|Lexicons]),
    (   member(Finding, Own)
    ;   member(Findings, Lexicons),
        ( Finding = lexicon ; member(Finding, Findings), Finding = doubt(_, _) )
    ).
reading_finding(_, _, OnWeights, Finding) :-
    member(Finding, OnWeights).
