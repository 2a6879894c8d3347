:- module(hornparse_chart_steps,
          [ chart_steps/6               % +Method, +Grammar, +Words, +Events, -Steps, -Edges
          ]).
:- encoding(utf8).
:- use_module(library(apply),
              [convlist/3, exclude/3, foldl/4, foldl/6, include/3, maplist/2, maplist/3]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [append/2, append/3, last/2, member/2, reverse/2, same_length/2]).
:- use_module('../../grammar/grammar', [grammar_rule/4]).
:- use_module('../../grammar/notation', [word_text/2]).
:- use_module('../machinery/rule_index', [is_test/1]).
:- use_module('../runs', [method_inferences/2]).
:- use_module(chart_values, []).
:- use_module(step_words, [joined/3, rule_places/3, symbol_texts/3]).

/** <module> The steps and edges of a chart parser, in words

The events are those of deduction/chart_runs.pl. They are gone through three
times: to make the edges, to give the complete ones their names in the order in
which they enter, and to word the steps. What is known of an edge is a dict:

| Key        | Holds                                                          |
|------------|----------------------------------------------------------------|
| `item`     | the item, as the parser has it                                 |
| `why`      | the inference rule that made it, and its reasons               |
| `reasons`  | those reasons as a flat list                                   |
| `rule`     | the number of its grammar rule, or `none`                      |
| `children` | the names of the constituents that it has found, such as "NP2" |
| `edge`     | the edge as a trace has it                                     |
*/

%!  chart_steps(+Method, +Grammar, +Words, +Events, -Steps:list, -Edges:list) is det.
%
%   Steps are as cited_clauses/5 takes them, and Edges as in trace.pl. Method is
%   that of a chart strategy, or `textbook(Program)`.

chart_steps(Method, Grammar, Words, Events, Steps, Edges) :-
    ( method_inferences(Method, Inferences) -> true ; Inferences = none ),
    include(is_found, Events, Found),
    maplist(known(Grammar, Inferences), Found, Records),
    maplist(get_dict(item), Records, ItemList),
    maplist(array, [Records, ItemList, Words], [Known, Items, Input]),
    Run = run{ method: Method, inferences: Inferences, grammar: Grammar, words: Input,
               known: Known, items: Items
             },
    empty_assoc(Empty),
    foldl(label(Run), Events, Empty, _),
    steps(Events, Run, 1, Empty-0, Steps),
    maplist(get_dict(edge), Records, Edges),
    maplist(unlabelled, Edges).

is_found(found(_, _, _, _)).

array(List, Array) :-
    compound_name_arguments(Array, array, List).

unlabelled(edge(_, _, Label, _, _, _, _, _, _)) :-
    ignore(Label = "").

%   Part is a dict with some of the keys of what is known of edge Number.

edge_has(Run, Number, Part) :-
    get_dict(known, Run, Known),
    arg(Number, Known, Record),
    Part :< Record.

known(Grammar, Inferences, found(Number, Item, Cost, Why),
      known{item: Item, why: Why, reasons: Reasons, rule: _, children: _, edge: Edge}) :-
    Why = why(Inference, Nested),
    foldl(flat_reason, Nested, Reasons, []),
    ( Inferences == none -> Action = Inference ; Inferences:inference(Inference, Action, _, _) ),
    sides(Item, Category, Tested, From, To),
    maplist(exclude(is_test), Tested, Sides),
    append(Sides, Items),
    symbol_texts(Grammar, [cat(Category)|Items], [Head|Texts]),
    maplist(same_length, Sides, [Before, Found, Wanted]),
    append([Before, Found, Wanted], Texts),
    convlist(parent, Reasons, Parents),
    cost_log(Cost, Log),
    Edge = edge(Number, _, _, dotted(Head, Before, Found, Wanted), From, To,
                Action, Parents, Log).

cost_log(Cost, Log) :-
    (   Cost == none
    ->  Log = none
    ;   Cost = best(Lowest)
    ->  cost_log(Lowest, Log)
    ;   Cost >= 1.0e9
    ->  Log is -inf
    ;   Log is 0.0 - Cost
    ).

flat_reason(Reason, Reasons0, Reasons) :-
    (   Reason = all(Inner)
    ->  append(Inner, Reasons, Reasons0)
    ;   Reasons0 = [Reason|Reasons]
    ).

sides(arc(Head, Found, Wanted, From, To), Head, [[], Found, Wanted], From, To).
sides(leftward(Head, Nearest, Found, Wanted, From, To), Head, [Before, Found, Wanted],
      From, To) :-
    reverse(Nearest, Before).

parent(part(Number), Number).
parent(wanted(Number), Number).
parent(predicted(Number), Number).

%   Allen numbers the constituents of each category as they enter the chart.

label(Run, Event, Counts0, Counts) :-
    (   Event = step(entered(Id), _, _),
        edge_has(Run, Id, _{item: arc(Category, _, [], _, _), edge: Edge})
    ->  functor(Category, Name, _),
        ( get_assoc(Name, Counts0, Count0) -> true ; Count0 = 0 ),
        Count is Count0 + 1,
        put_assoc(Name, Counts0, Count, Counts),
        ( sub_atom(Name, _, 1, 0, End), char_type(End, digit) -> Gap = '.' ; Gap = '' ),
        format(string(Label), "~w~w~d", [Name, Gap, Count]),
        Edge = edge(_, _, Label, _, _, _, _, _, _)
    ;   Counts = Counts0
    ).

%   The state is Seen-Waiting: the items that have been on the agenda, and how
%   many are on it.

steps([], _, _, _, []).
steps([Event|Events], Run, Number, Seen0-Waiting0, Steps) :-
    (   Event = found(Id, Item, Cost, _)
    ->  write_edge(Run, Id),
        find_rule(Run, Id),
        queued(Cost, Item, Seen0-Waiting0, Seen-Waiting),
        steps(Events, Run, Number, Seen-Waiting, Steps)
    ;   Event = step(What, Added, Agenda),
        (   What = entered(Id)
        ->  Waiting is Waiting0 - 1
        ;   Id-Waiting = 0-Waiting0
        ),
        happening(What, Run, Action, Rule, Comment),
        fired(Run, Id, Added, Fired),
        Steps = [step(Number, Action, Rule, State, Comment, Fired)|Later],
        State = chart(Id, Added, Agenda, Waiting),
        Next is Number + 1,
        steps(Events, Run, Next, Seen0-Waiting, Later)
    ).

%   Best-first, a better way to an item takes the place of the one that waits.

queued(Cost, Item, Seen0-Waiting0, Seen-Waiting) :-
    (   number(Cost)
    ->  variant_sha1(Item, Key),
        ( get_assoc(Key, Seen0, _) -> Waiting = Waiting0 ; Waiting is Waiting0 + 1 ),
        put_assoc(Key, Seen0, true, Seen)
    ;   Seen = Seen0,
        Waiting is Waiting0 + 1
    ).

write_edge(Run, Id) :-
    edge_has(Run, Id, _{item: Item, reasons: Reasons, children: Children, edge: Edge}),
    Edge = edge(_, Text, _, dotted(Head, Before, Plain, Wanted), _, _, _, _, _),
    (   get_dict(method, Run, chart(bottom_up))
    ->  foldl(children(Run), Reasons, Children, []),
        Item = arc(_, Tested, _, _, _),
        exclude(is_test, Tested, Items),
        foldl(child_text, Items, Plain, Found, Children, [])
    ;   Found = Plain
    ),
    ( Before == [] -> Left = [] ; append(Before, [•], Left) ),
    append([[Head, ->], Left, Found, [•], Wanted], Pieces),
    joined(Pieces, ' ', Text).

children(Run, Reason, Children0, Children) :-
    (   Reason = part(Id)
    ->  edge_has(Run, Id, _{item: Item, children: Own, edge: Edge}),
        (   Item = arc(_, _, [], _, _)
        ->  Edge = edge(_, _, Label, _, _, _, _, _, _),
            Children0 = [Label|Children]
        ;   append(Own, Children, Children0)
        )
    ;   Children0 = Children
    ).

child_text(Item, Plain, Text, Labels0, Labels) :-
    (   Item = cat(_)
    ->  Labels0 = [Text|Labels]
    ;   Text-Labels = Plain-Labels0
    ).

%   An edge has its rule from a premise, or from the arc that it goes on with.
%   The book's programs do not say, but their rules are ground.

find_rule(Run, Id) :-
    edge_has(Run, Id, _{item: Item, reasons: Reasons, rule: Rule}),
    (   memberchk(rule(Rule), Reasons)
    ->  true
    ;   member(part(Part), Reasons),
        edge_has(Run, Part, _{item: Earlier, rule: Rule}),
        Earlier \= arc(_, _, [], _, _)
    ->  true
    ;   run{inferences: none, grammar: Grammar} :< Run,
        Item = arc(Head, Found, Wanted, _, _),
        append(Found, Wanted, Body),
        grammar_rule(Grammar, Rule, Head, Body)
    ->  true
    ;   Rule = none
    ).

%   A step that reads a word shows the first inference that this allows, or else
%   the strategy's own rule for words, which has been tried.

fired(Run, Entered, Added, fired(Source, Places, Show)) :-
    run{method: Method, inferences: Inferences, grammar: Grammar} :< Run,
    (   ( Entered > 0 -> Id = Entered ; Added = [Id|_] )
    ->  edge_has(Run, Id, _{item: Item, why: Why, rule: Rule}),
        Why = why(Inference, _),
        rule_places(Grammar, Rule, Places),
        Show = hornparse_chart_values:edge_values(Run, Item, Why)
    ;   findall(Own, clause(Inferences:fires(word(_, _, _), _, _, _, why(Own, _)), _), Scans),
        ( last(Scans, Inference) -> true ; Inference = 1 ),
        Places = [],
        Show = none
    ),
    (   Method = textbook(Program)
    ->  once(book_clause(Program, Inference, Indicator, Nth)),
        atom_concat(hornparse_textbook_, Program, Module),
        Source = nth(Module:Indicator, Nth)
    ;   Inferences:inference(Inference, _, File, Line),
        Source = line(File, Line)
    ).

book_clause(earley, start, parse/3, 1).
book_clause(earley, predict, predictor/3, 1).
book_clause(earley, scan, scanner/6, 1).
book_clause(earley, complete, completer/3, 1).
book_clause(cyk, tag, tag_words/5, 2).
book_clause(cyk, combine, inner_loop/5, 1).

happening(read(0), _, begin, "", "The parser begins, with an empty chart.") :-
    !.
happening(read(Position), Run, read, "", Comment) :-
    run_word(Run, Position, Text),
    format(string(Comment), "Word ~d, ~w, is read.", [Position, Text]).
happening(entered(Id), Run, Action, Rule, Comment) :-
    edge_has(Run, Id, _{reasons: Reasons, edge: Edge}),
    Edge = edge(_, Text, _, dotted(Head, Before, Found, Wanted), From, To, Action, _, _),
    append([[Head, ->], Before, Found, Wanted], Pieces),
    joined(Pieces, ' ', Rule),
    convlist(reason_text(Run, Head), Reasons, Texts),
    ( Texts == [] -> Because = "a rule allows it" ; joined(Texts, ' and ', Because) ),
    format(string(Comment), "Edge ~d, ~w from ~d to ~d, enters the chart, because ~w.",
           [Id, Text, From, To, Because]).

run_word(Run, Position, Text) :-
    get_dict(words, Run, Words),
    arg(Position, Words, Word),
    word_text(Word, Text).

reason_text(Run, Head, Reason, Text) :-
    reason(Reason, Run, Head, Format, Arguments),
    format(string(Text), Format, Arguments).

reason(start, _, _, "that is what the sentence should be", []).
reason(island, _, _, "that contains an island", []).
reason(position(At), _, _, "nothing need be found at ~d", [At]).
reason(word(At), Run, _, "word ~d is ~w", [At, Text]) :-
    run_word(Run, At, Text).
reason(part(Id), Run, _, Format, Arguments) :-
    parent_edge(Run, Id, Head, Want, From, To),
    (   Want = Symbol-At
    ->  Format-Arguments = "edge ~d waits for ~w at ~d"-[Id, Symbol, At]
    ;   Format-Arguments = "edge ~d has found ~w from ~d to ~d"-[Id, Head, From, To]
    ).
reason(wanted(Id), Run, _, "edge ~d wants ~w at ~d", [Id, Symbol, At]) :-
    parent_edge(Run, Id, _, Symbol-At, _, _).
reason(predicted(Id), Run, Head, "~w can begin the ~w that edge ~d wants",
       [Head, Symbol, Id]) :-
    parent_edge(Run, Id, _, Symbol-_, _, _).

parent_edge(Run, Id, Head, Want, From, To) :-
    edge_has(Run, Id, _{edge: edge(_, _, _, dotted(Head, Before, _, Wanted), From, To, _, _, _)}),
    (   last(Before, Symbol)
    ->  Want = Symbol-From
    ;   Wanted = [Symbol|_]
    ->  Want = Symbol-To
    ;   Want = nothing
    ).
