:- module(hornparse_chart_steps,
          [ chart_steps/5               % +Implementation, +Grammar-Words, +Events, -Steps, -Edges
          ]).
:- encoding(utf8).
:- use_module(library(apply),
              [convlist/3, exclude/3, foldl/4, foldl/6, include/3, maplist/2, maplist/3]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists),
              [append/2, append/3, numlist/3, reverse/2, same_length/2]).
:- use_module('../../grammar/notation', [word_text/2]).
:- use_module('../machinery/rule_index', [is_test/1]).
:- use_module('../runs', [method_inferences/2]).
:- use_module(step_words, [joined/3, symbol_texts/3]).

/** <module> The steps and edges of a chart parser, in words

The events are those of deduction.pl. Each edge is a record
`known(Item, Reasons, Source, Children, Edge)` in an array by its number.
Children are the labels of the constituents that it has found.
*/

%!  chart_steps(+Implementation, +Input, +Events, -Steps:list, -Edges:list) is det.
%
%   Steps and Edges are as in trace.pl, with a source for each step's clause.
%   Input is Grammar-Words.

chart_steps(Implementation, Grammar-Words, Events, Steps, Edges) :-
    (   Implementation = strategy(_, Method, _)
    ->  method_inferences(Method, Inferences)
    ;   Method-Inferences = book-book
    ),
    include(is_found, Events, Found),
    maplist(known(Grammar, Inferences), Found, Records),
    compound_name_arguments(Known, known, Records),
    compound_name_arguments(Input, words, Words),
    ( Method == chart(bottom_up) -> Numbered = true ; Numbered = false ),
    empty_assoc(Empty),
    foldl(label(Known), Events, Empty, _),
    steps(Events, context(Known, Input, Numbered), 1, Empty-0, Steps),
    maplist(arg(5), Records, Edges),
    maplist(unlabelled, Edges).

is_found(found(_, _, _, _)).

unlabelled(Edge) :-
    arg(3, Edge, Label),
    ignore(Label = "").

known(Grammar, Inferences, found(Number, Item, Cost, why(Rule, Nested)),
      known(Item, Reasons, Source, _, Edge)) :-
    foldl(flat_reason, Nested, Reasons, []),
    (   Inferences == book
    ->  Action-Source = Rule-book(Rule)
    ;   Inferences:inference(Rule, Action, File, Line),
        Source = line(File, Line)
    ),
    sides(Item, Category, Tested, From, To),
    maplist(exclude(is_test), Tested, Sides),
    append(Sides, Items),
    symbol_texts(Grammar, [cat(Category)|Items], [Head|Texts]),
    maplist(same_length, Sides, [Before, Found, Wanted]),
    append([Before, Found, Wanted], Texts),
    convlist(parent, Reasons, Parents),
    (   Cost == none
    ->  Log = none
    ;   Cost >= 1.0e9
    ->  Log is -inf
    ;   Log is 0.0 - Cost
    ),
    Edge = edge(Number, _, _, dotted(Head, Before, Found, Wanted), From, To,
                Action, Parents, Log).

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

%   The state is Seen-Waiting: the items that have been on the agenda, and how
%   many are on it.

steps([], _, _, _, []).
steps([Event|Events], Context, Number, Seen0-Waiting0, Steps) :-
    (   Event = found(Id, Item, Cost, _)
    ->  write_edge(Context, Id),
        queued(Cost, Item, Seen0-Waiting0, Seen-Waiting),
        steps(Events, Context, Number, Seen-Waiting, Steps)
    ;   Event = step(What, First-End, Agenda),
        Last is End - 1,
        ( numlist(First, Last, Added) -> true ; Added = [] ),
        (   What = entered(Id)
        ->  Waiting is Waiting0 - 1
        ;   Id-Waiting = 0-Waiting0
        ),
        happening(What, Context, Action, Rule, Comment, Source),
        Steps = [step(Number, Action, Rule, State, Comment, Source)|Later],
        State = chart(Id, Added, Agenda, Waiting),
        Next is Number + 1,
        steps(Events, Context, Next, Seen0-Waiting, Later)
    ).

%   Best-first, a better way to an item takes the place of the one that waits.

queued(Cost, Item, Seen0-Waiting0, Seen-Waiting) :-
    (   Cost == none
    ->  Seen = Seen0,
        Waiting is Waiting0 + 1
    ;   variant_sha1(Item, Key),
        ( get_assoc(Key, Seen0, _) -> Waiting = Waiting0 ; Waiting is Waiting0 + 1 ),
        put_assoc(Key, Seen0, true, Seen)
    ).

%   Allen numbers the constituents of each category as they enter the chart.

label(Known, Event, Counts0, Counts) :-
    (   Event = step(entered(Id), _, _),
        arg(Id, Known, known(arc(Category, _, [], _, _), _, _, _, Edge))
    ->  functor(Category, Name, _),
        ( get_assoc(Name, Counts0, Count0) -> true ; Count0 = 0 ),
        Count is Count0 + 1,
        put_assoc(Name, Counts0, Count, Counts),
        ( sub_atom(Name, _, 1, 0, End), char_type(End, digit) -> Gap = '.' ; Gap = '' ),
        format(string(Label), "~w~w~d", [Name, Gap, Count]),
        arg(3, Edge, Label)
    ;   Counts = Counts0
    ).

write_edge(context(Known, _, Numbered), Id) :-
    arg(Id, Known, known(Item, Reasons, _, Children, Edge)),
    Edge = edge(_, Text, _, dotted(Head, Before, Plain, Wanted), _, _, _, _, _),
    (   Numbered == true
    ->  foldl(children(Known), Reasons, Children, []),
        arg(2, Item, Tested),
        exclude(is_test, Tested, Items),
        foldl(child_text, Items, Plain, Found, Children, [])
    ;   Found = Plain
    ),
    ( Before == [] -> Left = [] ; append(Before, [•], Left) ),
    append([[Head, ->], Left, Found, [•], Wanted], Pieces),
    joined(Pieces, ' ', Text).

children(Known, Reason, Children0, Children) :-
    (   Reason = part(Id)
    ->  arg(Id, Known, known(Item, _, _, Own, Edge)),
        (   Item = arc(_, _, [], _, _)
        ->  arg(3, Edge, Label),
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

happening(read(0), _, begin, "", "The parser begins, with an empty chart.", reading) :-
    !.
happening(read(Position), context(_, Input, _), read, "", Comment, reading) :-
    arg(Position, Input, Word),
    word_text(Word, Text),
    format(string(Comment), "Word ~d, ~w, is read.", [Position, Text]).
happening(entered(Id), Context, Action, Rule, Comment, Source) :-
    arg(1, Context, Known),
    arg(Id, Known, known(_, Reasons, Source, _, Edge)),
    Edge = edge(_, Text, _, dotted(Head, Before, Found, Wanted), From, To, Action, _, _),
    append([[Head, ->], Before, Found, Wanted], Pieces),
    joined(Pieces, ' ', Rule),
    convlist(reason_text(Context, Edge), Reasons, Texts),
    ( Texts == [] -> Because = "a rule allows it" ; joined(Texts, ' and ', Because) ),
    format(string(Comment), "Edge ~d, ~w from ~d to ~d, enters the chart, because ~w.",
           [Id, Text, From, To, Because]).

reason_text(Context, Edge, Reason, Text) :-
    reason(Reason, Context, Edge, Format, Arguments),
    format(string(Text), Format, Arguments).

reason(start, _, _, "that is what the sentence should be", []).
reason(island, _, _, "that contains an island", []).
reason(position(At), _, _, "nothing need be found at ~d", [At]).
reason(word(At), context(_, Input, _), _, "word ~d is ~w", [At, Text]) :-
    arg(At, Input, Word),
    word_text(Word, Text).
reason(part(Id), Context, _, Format, Arguments) :-
    parent_edge(Context, Id, Head, Want, From, To),
    (   Want = Symbol-At
    ->  Format-Arguments = "edge ~d waits for ~w at ~d"-[Id, Symbol, At]
    ;   Format-Arguments = "edge ~d has found ~w from ~d to ~d"-[Id, Head, From, To]
    ).
reason(wanted(Id), Context, _, "edge ~d wants ~w at ~d", [Id, Symbol, At]) :-
    parent_edge(Context, Id, _, Symbol-At, _, _).
reason(predicted(Id), Context, Edge, "~w can begin the ~w that edge ~d wants",
       [Head, Symbol, Id]) :-
    arg(4, Edge, dotted(Head, _, _, _)),
    parent_edge(Context, Id, _, Symbol-_, _, _).

parent_edge(context(Known, _, _), Id, Head, Want, From, To) :-
    arg(Id, Known, known(_, _, _, _, Edge)),
    Edge = edge(_, _, _, dotted(Head, Before, _, Wanted), From, To, _, _, _),
    (   reverse(Before, [Symbol|_])
    ->  Want = Symbol-From
    ;   Wanted = [Symbol|_]
    ->  Want = Symbol-To
    ;   Want = nothing
    ).
