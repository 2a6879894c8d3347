:- module(hornparse_run_data,
          [ run_data/3,                 % +Trace, +Options, -Run
            missing_run/3,              % +Name, +Notice, -Run
            most_steps/1                % -Count
          ]).
:- use_module(library(apply), [exclude/3, foldl/5, maplist/2, maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(library(option), [option/3]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../../strategies/tracing/trace', [trace_part/2]).
:- use_module('../layout/folded_labels', [folded_text/2, folded_text/3]).
:- use_module('../text/figures', [grouped_digits/2, probability_text/3]).
:- use_module(file_names, [file_title/2]).
:- use_module(numbering, [all_numbered//3, number_tables/2, numbered//3, table_items/3]).
:- use_module(run_arcs, [chart_posts/3, edge_lanes/2, link_lanes/2, word_posts/3]).

/** <module> A trace as a page takes it

A run is a JSON object. Its `view` names the drawing, and so the form of a state.
Texts, links and graphs are numbers into the lists of those names.

    step          [action, rule, comment, clause, state, values, places]
    place         [file, line] of a grammar rule
    stack         [parent, stack, input, conflicts]
    chart         [edge, added, agenda, waiting]; so is the CYK `triangle`
    transitions   [parent, stack, buffer, graph]
    constraints   [added, removed, solution, graph]
    edge          [number, text, head, start, end, complete, action, parents, lane, chance]
    graph         [[link, lane], ...]

If categories have features, `folded` has the texts and the posts without them.
*/

%!  most_steps(-Count:integer) is det.
%
%   A page holds this many steps of one run.

most_steps(5000).

%!  missing_run(+Name, +Notice, -Run) is det.
%
%   Run has no steps, and Notice says why.

missing_run(Name, Notice, json([name=Name, notice=Notice, steps=[]])).

%!  run_data(+Trace, +Options, -Run) is det.
%
%   Options are name(Name) and notice(Text), in place of the algorithm's name
%   and of the notice that the run is cut.

run_data(Trace, Options, Run) :-
    maplist(trace_part(Trace), [algorithm(Algorithm), steps(All), count(Count)]),
    option(name(Name), Options, Algorithm),
    most_steps(Most),
    first_items(Most, All, Steps),
    (   Count \== unknown,
        Steps == All
    ->  Cut = ""
    ;   length(Steps, Length),
        grouped_digits(Length, Figure),
        format(string(Cut), 'The run is cut after ~w steps; the parser goes on.', [Figure])
    ),
    option(notice(Notice), Options, Cut),
    (   Steps \== []
    ->  drawn_run(Trace, Steps, Pairs),
        Run = json([name=Name, notice=Notice|Pairs])
    ;   Notice == ""
    ->  missing_run(Name, "The parser takes no step on these words.", Run)
    ;   missing_run(Name, Notice, Run)
    ).

first_items(Most, All, First) :-
    length(All, Count),
    Length is min(Most, Count),
    length(First, Length),
    append(First, _, All).

drawn_run(Trace, Steps, [ view=View, words=Words, steps=Rows, texts=Texts, clauses=Clauses,
                          edges=EdgeRows
                        | Layout
                        ]) :-
    maplist(trace_part(Trace),
            [algorithm(Algorithm), words(Words), edges(AllEdges), clauses(Cited)]),
    (   trace_part(Trace, details(Details))
    ->  true
    ;   findall(detail([], []), member(_, Steps), Details)
    ),
    Steps = [step(_, _, _, State, _, _)|_],
    once(view(State, Algorithm, View)),
    shown_edges(Steps, AllEdges, Edges),
    phrase(( step_rows(Steps, Details, [], Rows), foldl(edge_row, Edges, EdgeRows) ), Uses),
    number_tables(Uses, Tables),
    table_items(text, Tables, Items),
    maplist(full_text, Items, Texts),
    maplist(clause_data, Cited, Clauses),
    (   memberchk(View, [transitions, constraints])
    ->  links_layout(Words, Tables, Layout)
    ;   text_layout(View, Words, Steps, Edges, Items, Layout)
    ).

view(chart(_, _, _, _), Algorithm, triangle) :- memberchk(Algorithm, [cyk, 'textbook-cyk']).
view(chart(_, _, _, _), _, chart).
view(stack(_, _, _, _, _), _, stack).
view(transition(_, _, _, _), _, transitions).
view(candidates(_, _, _), _, constraints).

%   The third argument has the candidate links of the step before.

step_rows([], _, _, []) --> [].
step_rows([step(_, Action, Rule, State, Comment, Clause)|Steps], [detail(Places, Values)|Details],
          Before, [[ActionText, RuleText, CommentText, Index, Row, Bindings, Where]|Rows]) -->
    all_numbered(text, [Action, Rule, Comment], [ActionText, RuleText, CommentText]),
    { Index is Clause - 1,
      ( State = candidates(Table, _, []) -> Now = Table ; Now = Before )
    },
    state_row(State, Before, Row),
    foldl(binding, Values, Bindings),
    foldl(place, Places, Where),
    step_rows(Steps, Details, Now, Rows).

place(place(File, Line, _), [Name, Line]) -->
    { file_title(File, Title) },
    numbered(text, word(Title), Name).

binding(Name-Value, Numbers) -->
    all_numbered(text, [Name, value(Value)], Numbers).

state_row(stack(Stack, Input, Parent, _, Met), _, [Parent, Symbols, Words, Conflicts]) -->
    { findall(Text,
              ( member(conflict(Kind, Rules), Met),
                atomic_list_concat(Rules, '; ', Listed),
                format(string(Text), '~w conflict: ~w', [Kind, Listed])
              ),
              Texts),
      findall(word(Word), member(Word, Input), Unread)
    },
    all_numbered(text, Stack, Symbols),
    all_numbered(text, Unread, Words),
    all_numbered(text, Texts, Conflicts).
state_row(chart(Edge, New, Agenda, Waiting), _, [Edge, Added, Agenda, Waiting]) -->
    { findall(Number, ( member(Number, Agenda), memberchk(Number, New) ), Added) }.
state_row(transition(Stack, Buffer, Arcs, Parent), _, [Parent, Stack, Buffer, Graph]) -->
    numbered(graph, Arcs, Graph).
state_row(candidates(Table, Removed, Arcs), Before, [Added, Taken, Solution, Graph]) -->
    { (   Arcs == []
      ->  exclude(among(Before), Table, New),
          exclude(has_rival(Table), Table, Drawn)
      ;   New = [],
          Drawn = Arcs
      )
    },
    all_numbered(link, New, Added),
    all_numbered(link, Removed, Taken),
    all_numbered(link, Arcs, Solution),
    numbered(graph, Drawn, Graph).

among(Links, Link) :-
    memberchk(Link, Links).

has_rival(Table, d(Head, Dependent, Relation)) :-
    member(d(Other, Dependent, Function), Table),
    Other-Function \== Head-Relation.

%   Edges has Edge-Lane for those that a step shows. A long agenda has many more.

shown_edges(Steps, All, Edges) :-
    findall(Number-Edge, ( member(Edge, All), Edge = edge(Number, _, _, _, _, _, _, _, _) ), Pairs),
    list_to_assoc(Pairs, ByNumber),
    findall(Edge-(From-To),
            ( member(step(_, _, _, chart(Number, _, _, _), _, _), Steps),
              get_assoc(Number, ByNumber, Edge),
              Edge = edge(_, _, _, _, From, To, _, _, _)
            ),
            Spanned),
    pairs_keys_values(Spanned, Entered, Spans),
    edge_lanes(Spans, Lanes),
    pairs_keys_values(Drawn, Entered, Lanes),
    findall(Number,
            ( member(step(_, _, _, chart(_, _, Agenda, _), _, _), Steps), member(Number, Agenda) ),
            Numbers),
    sort(Numbers, Listed),
    findall(Edge-0, ( member(Number, Listed), get_assoc(Number, ByNumber, Edge) ), Waiting),
    append(Drawn, Waiting, Both),
    sort(1, @<, Both, Edges).

edge_row(edge(Number, Text, _, dotted(Head, Before, _, Wanted), From, To, Action, Parents,
              Log)-Lane,
         [Number, Label, Category, From, To, @(Complete), Action, Parents, Lane, Chance]) -->
    all_numbered(text, [Text, Head], [Label, Category]),
    { ( Before-Wanted == []-[] -> Complete = true ; Complete = false ),
      ( number(Log) -> probability_text(Log, 3, Shown), Chance = [Log, Shown] ; Chance = 0 )
    }.

%   A word is never folded, and a value is a term, which keeps its arguments.

full_text(Item, Text) :-
    ( ( Item = word(Text) ; Item = value(Text) ) -> true ; Text = Item ).

short_text(Item, Text) :-
    (   Item = word(Word)
    ->  Text = Word
    ;   Item = value(Value)
    ->  folded_text(Value, `[`, Text)
    ;   folded_text(Item, Text)
    ).

clause_data(clause(File, Line, Last, Text), json([place=Place, lines=[Line, Last], text=Text])) :-
    (   File == "<program>"
    ->  Name = "the grammar as a program"
    ;   sub_string(File, 0, _, _, "prolog/")
    ->  Name = File
    ;   file_title(File, Name)
    ),
    format(string(Place), '~w, line ~d', [Name, Line]).

text_layout(View, Words, Steps, Edges, Items, Layout) :-
    posts_pairs(View, Words, Edges, full_text, Full),
    (   setof(Rule, step_rule(Steps, Rule), Rules),
        member(Rule, Rules),
        \+ folded_text(Rule, Rule)
    ->  maplist(short_text, Items, Texts),
        posts_pairs(View, Words, Edges, short_text, Short),
        Layout = [folded=json([texts=Texts|Short])|Full]
    ;   Layout = Full
    ).

step_rule(Steps, Rule) :-
    member(step(_, _, Rule, _, _, _), Steps).

posts_pairs(View, Words, Edges, Shown, Pairs) :-
    (   View == chart
    ->  findall(label(From, To, Label),
                ( member(edge(_, Text, _, _, From, To, _, _, _)-Lane, Edges),
                  ( Lane > 0 -> true ; From =:= To ),
                  call(Shown, Text, Label)
                ),
                Labels),
        chart_posts(Words, Labels, Posts),
        Pairs = [posts=Posts]
    ;   Pairs = []
    ).

%   The links that only a graph has are numbered after the others.

links_layout(Words, Tables, [links=Objects, graphs=Graphs, posts=Posts]) :-
    table_items(link, Tables, Candidates),
    table_items(graph, Tables, Drawn),
    findall(Link, ( member(Arcs, Drawn), member(Link, Arcs) ), Linked),
    sort(Linked, Distinct),
    exclude(among(Candidates), Distinct, Others),
    append(Candidates, Others, Links),
    findall(Link-Index, ( nth1(Number, Links, Link), Index is Number - 1 ), Pairs),
    list_to_assoc(Pairs, Indexes),
    maplist(graph_rows(Indexes), Drawn, Graphs),
    findall(json([head=Head, dependent=Dependent, relation=Relation]),
            member(d(Head, Dependent, Relation), Links),
            Objects),
    word_posts(Words, Links, Posts).

graph_rows(Indexes, Arcs, Rows) :-
    link_lanes(Arcs, Lanes),
    findall([Index, Lane], ( member(Link-Lane, Lanes), get_assoc(Link, Indexes, Index) ), Rows).
