:- module(hornparse_results_json,
          [ result_json/2,              % +Result, -Text
            figure_json/2               % +Figure, -Value
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../../grammar/notation', [label_text/2]).
:- use_module('../markup/json_text', [json_text/2]).
:- autoload(library(lists), [member/2]).
:- autoload('../../strategies/tracing/trace', [trace_part/2]).
:- autoload(reports_json, [choice_json/3, link_json/2, remarks_json/2]).
:- autoload(scores_json, [scores_json/2]).
:- autoload('../text/figures', [log_probability_value/2]).
:- autoload('../text/graph_brackets', [graph_comments/2, graph_fallback/2]).

/** <module> Results as JSON: what `--format json` prints

    ?- result_json(tree(np, [tree(pronoun, [he])]), Text).
    Text = "{\"label\": \"np\", \"children\": [{\"label\": \"pronoun\", \"children\": [\"he\"]}]}".

The keys are public: programs read them.
*/

%!  result_json(+Result, -Text:string) is det.
%
%   Text is one line. Result is a tree, a pair LogProbability-Tree, a dependency
%   graph, a trace, a link table, `comparison(Rows)`, `scores(Scores)`,
%   `choices(Words, Choices)`, `remarks(Remarks)`, or `json(Pairs)` with results or
%   plain JSON values after its keys.

result_json(Result, Text) :-
    json(Result, Value),
    json_text(Value, Text).

json(Result, Value) :-
    (   is_list(Result)
    ->  maplist(json, Result, Value)
    ;   functor(Result, trace, Arity),
        Arity > 0
    ->  trace_json(Result, Value)
    ;   compound(Result)
    ->  compound_json(Result, Value)
    ;   Value = Result
    ).

compound_json(@(Constant), @(Constant)).
compound_json(json(Pairs0), json(Pairs)) :-
    maplist(member_json, Pairs0, Pairs).
compound_json(tree(Label, Children), Value) :-
    child_json(tree(Label, Children), Value).
compound_json(Log-Analysis, Value) :-
    (   number(Log)
    ->  child_json(Analysis, json([Label|Rest])),
        log_probability_value(Log, Probability),
        Value = json([Label, probability=Probability|Rest])
    ;   compound_json(Analysis, Value)
    ).
compound_json(graph(Tokens, Extras), json([tokens=Words, comments=Comments, fallback=Reason])) :-
    maplist(token_json, Tokens, Words),
    graph_comments(graph(Tokens, Extras), Comments),
    ( graph_fallback(graph(Tokens, Extras), Reason) -> true ; Reason = @(null) ).
compound_json(scores(Scores), Value) :-
    scores_json(Scores, Value).
compound_json(choices(Words, Choices), Values) :-
    maplist(choice_json(Words), Choices, Values).
compound_json(remarks(Remarks), Value) :-
    remarks_json(Remarks, Value).
compound_json(link_table(Graph, Pairs, Links), json([graph=Parse, groups=Groups, links=Values])) :-
    compound_json(Graph, Parse),
    findall([First, Last], member(First-Last, Pairs), Groups),
    maplist(link_json, Links, Values).
compound_json(comparison(Rows), json([rows=Values])) :-
    maplist(row_json, Rows, Values).

member_json(Key=Result, Key=Value) :-
    json(Result, Value).

child_json(Child, Value) :-
    (   Child = tree(Label, Children)
    ->  label_text(Label, Text),
        maplist(child_json, Children, Values),
        Value = json([label=Text, children=Values])
    ;   label_text(Child, Value)
    ).

token_json(token(Id, Form, Lemma, Upos, Xpos, Feats, Head0, Relation, Deps, Misc),
           json([ id=Id, form=Form, lemma=Lemma, upos=Upos, xpos=Xpos, feats=Feats, head=Head,
                  relation=Relation, deps=Deps, misc=Misc
                ])) :-
    figure_json(Head0, Head).

%!  figure_json(+Figure, -Value) is det.
%
%   A figure that is `none` or `unknown` is null, and `true` and `false` are JSON's own.

figure_json(Figure, Value) :-
    (   memberchk(Figure-Constant, [none-null, unknown-null, true-true, false-false])
    ->  Value = @(Constant)
    ;   Value = Figure
    ).

row_json(row(Name, Words0, Status, Parses0, Steps0, Edges0, Inferences0, Seconds0, Agrees0, Note),
         json([ algorithm=Name, words=Words, status=Status, parses=Parses, steps=Steps,
                edges=Edges, inferences=Inferences, seconds=Seconds, agrees=Agrees, note=Note
              ])) :-
    maplist(label_text, Words0, Words),
    maplist(figure_json, [Parses0, Steps0, Edges0, Inferences0, Seconds0, Agrees0],
            [Parses, Steps, Edges, Inferences, Seconds, Agrees]).

trace_json(Trace, json([ algorithm=Name, words=Words, count=Count, ended= @(Ended), steps=Steps,
                         edges=Edges, clauses=Clauses, conflicts=Conflicts
                       ])) :-
    maplist(trace_part(Trace),
            [ algorithm(Name), words(Words0), count(Count0), steps(Steps0), edges(Edges0),
              clauses(Clauses0), conflicts(Conflicts0)
            ]),
    figure_json(Count0, Count),
    ( Count0 == unknown -> Ended = false ; Ended = true ),
    maplist(label_text, Words0, Words),
    maplist(maplist(part_json), [Steps0, Edges0, Clauses0, Conflicts0],
            [Steps, Edges, Clauses, Conflicts]).

%   In JSON a step's clause is an index from 0.

part_json(step(Number, Action, Rule, State0, Comment, Clause),
          json([ number=Number, action=Action, rule=Rule, state=json(State), comment=Comment,
                 clause=Index
               ])) :-
    Index is Clause - 1,
    state_json(State0, Number, State).
part_json(edge(Number, Text, Label, dotted(Head, Before, Found, Wanted), From, To, Action,
               Parents, Log0),
          json([ number=Number, text=Text, label=Label, head=Head, before=Before, found=Found,
                 wanted=Wanted, start=From, end=To, action=Action, parents=Parents,
                 log_probability=Log
               ])) :-
    figure_json(Log0, Log).
part_json(clause(File, First, Last, Text),
          json([file=File, first_line=First, last_line=Last, text=Text])).
part_json(conflict(Kind, Rules, Stack, Input, Step),
          json([kind=Kind, rules=Rules, stack=Stack, input=Input, step=Step])).
part_json(d(Head, Dependent, Relation), json([head=Head, dependent=Dependent, relation=Relation])).

state_json(stack(Stack, Input, Parent, Depth, Met), Step,
           [stack=Stack, input=Input, parent=Parent, depth=Depth, conflicts=Conflicts]) :-
    findall(Conflict,
            ( member(conflict(Kind, Rules), Met),
              part_json(conflict(Kind, Rules, Stack, Input, Step), Conflict)
            ),
            Conflicts).
state_json(chart(Number, Added, Agenda, Waiting), _,
           [edge=Edge, added=Added, agenda=Agenda, waiting=Waiting]) :-
    ( Number =:= 0 -> Edge = @(null) ; Edge = Number ).
state_json(transition(Stack, Buffer, Arcs0, Parent), _,
           [stack=Stack, buffer=Buffer, arcs=Arcs, parent=Parent]) :-
    maplist(part_json, Arcs0, Arcs).
state_json(candidates(Table0, Removed0, Arcs0), _,
           [candidates=Table, removed=Removed, arcs=Arcs]) :-
    maplist(maplist(part_json), [Table0, Removed0, Arcs0], [Table, Removed, Arcs]).
