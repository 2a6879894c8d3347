:- module(hornparse_reports_json,
          [ choice_json/3,              % +Words, +Choice, -Value
            link_json/2,                % +Link, -Value
            remarks_json/2              % +Remarks, -Value
          ]).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [append/3]).
:- autoload('../../grammar/notation', [rule_text/2]).
:- autoload('../../toolbox/explanation/explanation', [finding_text/2]).

/** <module> A sentence's choices, Collins' links and a grammar's check as JSON

Each Value is for markup/json_text.pl.
*/

%!  choice_json(+Words:list, +Choice, -Value) is det.
%
%   Choice is one of forest_choices/2, for a forest over Words.

choice_json(Words, choice(constituent(From, To, Label), Scope, Share, Analyses, Complete),
            json([ label=Label, start=From, end=To, words=Own, independent= @(Independent),
                   count=Count, probability=Probability, analyses=Values, complete= @(Complete)
                 ])) :-
    Length is To - From,
    length(Before, From),
    length(Own, Length),
    append(Before, Rest, Words),
    append(Own, _, Rest),
    ( Scope == independent -> Independent = true ; Independent = false ),
    Share = share(Count, Probability),
    maplist(analysis_json, Analyses, Values).

analysis_json(analysis(Name, Daughters, Rule, Place, share(Count, Probability)),
              json([ name=Name, daughters=Parts, rule=Text, line=Line, count=Count,
                     probability=Probability
                   ])) :-
    maplist(daughter_json, Daughters, Parts),
    rule_text(Rule, Text),
    line(Place, Line).

daughter_json(word(Word), Word).
daughter_json(constituent(From, To, Label), json([label=Label, start=From, end=To])).

line(Place, Line) :-
    ( compound(Place), arg(2, Place, Known) -> Line = Known ; Line = @(null) ).

%!  link_json(+Link, -Value) is det.
%
%   Link is one of collins_model_links/4.

link_json(link(Dependent, Head, Relation, Probability, Level,
               distance(Side, Adjacent, Verb, Commas)),
          json([ dependent=Dependent, head=Head, relation=Relation, probability=Probability,
                 level=Level, side=Side, adjacent= @(Adjacent), verb_between= @(Verb),
                 commas=Commas
               ])).

%!  remarks_json(+Remarks:list, -Value) is det.
%
%   Remarks are those of check_grammar/3. The one on the notation stands apart.

remarks_json(Remarks, json([class=Class, reading=Reading, remarks=Values])) :-
    partition(of_kind(notation), Remarks, Readings, Others),
    ( Readings = [Found|_] -> finding_text(Found, Reading) ; Reading = @(null) ),
    Others = [First|_],
    arg(2, First, Subject),
    arg(1, Subject, Kind),
    functor(Kind, Name, _),
    atomic_list_concat(Parts, '_', Name),
    atomic_list_concat(Parts, -, Class),
    maplist(remark_json, Others, Values).

of_kind(Kind, remark(_, Subject, _)) :-
    functor(Subject, Kind, _).

remark_json(Remark, json([level=Level, kind=Kind, line=Line, text=Text])) :-
    Remark = remark(Level, _, Place),
    of_kind(Kind, Remark),
    line(Place, Line),
    finding_text(Remark, Text).
