:- module(hornparse_deduction_chart,
          [ new_chart/4,                % +Rules, +Task, +Predicting, -Chart
            enter/3,                    % +Entry, +Chart, -Events
            bucket/4,                   % +Shelf, ?Position, ?Key, -Bucket
            settled/3,                  % +Chart, +Item0, -Item
            is_goal/2,                  % +Chart, +Item
            item_span/3,                % +Item, -From, -To
            edge_part/2                 % +Why, -Number
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, include/3, maplist/2]).
:- use_module(library(assoc), [empty_assoc/1, gen_assoc/3, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../grammar/grammar',
              [grammar_memo/4, grammar_property/2, grammar_rule/4, rule_place/3]).
:- use_module('../machinery/rule_index',
              [ is_test/1, key_category/2, left_link/3, rules_grammar/2,
                run_test/2, symbol_key/2
              ]).

/** <module> The chart of the agenda engine

A chart files each edge where an inference rule will look for it. An arc that
waits for a `pp` at position 3, for example, is under `waiting`, 3, `pp`. Such
an index is a _shelf_: for each position, a tree from the key of a symbol to
`bucket(Oldest, Entries)`, where Oldest is the number of its first edge.

The chart is a dict with these keys:

| Key         | Holds                                                            |
|-------------|------------------------------------------------------------------|
| `waiting`   | arcs, by their end and next symbol; complete ones under 0        |
| `starts`    | constituents, by their start and category                        |
| `ends`      | the same, by their end                                           |
| `leftward`  | arcs that grow to the left, by their start and next symbol       |
| `predicted` | what can begin something wanted; `none` if no rule asks for that |
| `words`     | the sentence, as the arguments of a term                         |
| `read`      | the last position that has been read                             |
| `start`     | what the sentence should be                                      |
| `top`       | a name for the head of the first arc                             |
| `islands`   | the numbers of the words that an island parser starts from       |
| `rules`     | the grammar, as in machinery/rule_index.pl                       |
| `kind`      | `context_free` or `unification`                                  |

Only enter/3 changes a chart, in place; backtracking undoes that.

What is wanted or predicted is known by name alone. So a category has only
the values that its own words give it, as in the engine, and prediction cannot
grow categories without end.
*/

%!  new_chart(+Rules, +Task, +Predicting:boolean, -Chart) is det.
%
%   Chart is empty. It follows the link table only if Predicting.

new_chart(Rules, task(_, Words, Start, Options, _), Predicting, Chart) :-
    rules_grammar(Rules, Grammar),
    grammar_property(Grammar, kind(Kind)),
    grammar_memo(Grammar, top_category, top_category(Grammar, start), Top),
    compound_name_arguments(Array, words, Words),
    length(Words, Length),
    Middle is (Length + 1) // 2,
    option(islands(Islands), Options, [Middle]),
    Size is Length + 1,
    empty_assoc(Empty),
    maplist(filled_array(Size, Empty), [Waiting, Starts, Ends, Leftward, Shelf]),
    ( Predicting == true -> Predicted = Shelf ; Predicted = none ),
    dict_create(Chart, chart,
                [ waiting-Waiting, starts-Starts, ends-Ends, leftward-Leftward,
                  predicted-Predicted, words-Array, read-(-1), start-Start, top-Top,
                  islands-Islands, rules-Rules, kind-Kind
                ]).

%   The head of the first arc must not be a category of the grammar.

top_category(Grammar, Name, Top) :-
    (   grammar_rule(Grammar, _, Head, Body),
        memberchk(cat(Name), [cat(Head)|Body])
    ->  atom_concat(Name, '\'', Primed),
        top_category(Grammar, Primed, Top)
    ;   Top = Name
    ).

%!  enter(+Entry, +Chart, -Events:list) is det.
%
%   Put an entry of the agenda into Chart. Events are the premises that this
%   makes true for the first time, each as Premise-Reason; inference.pl lists
%   both. Reading position 0 begins the parse.

enter(read(To), Chart, [Event, position(To)-position(To)]) :-
    chart{words: Words, top: Top, start: Start} :< Chart,
    (   To =:= 0
    ->  Event = start(Top, Start)-start
    ;   arg(To, Words, Word),
        From is To - 1,
        Event = word(Word, From, To)-word(To)
    ),
    b_set_dict(read, Chart, To).
enter(edge(Number, Item, _, _), Chart, [Entry|Events]) :-
    Entry = Item-part(Number),
    enter_item(Item, Number, Entry, Chart, Events).

enter_item(arc(Head, _, Wanted, From, To), Number, Entry, Chart, Events) :-
    get_dict(waiting, Chart, Waiting),
    (   Wanted = [Next|_]
    ->  symbol_key(Next, Key),
        file(Waiting, To, Key, Number, Entry, New),
        (   New == true,
            Next = cat(_)
        ->  key_category(Key, Category),
            Events = [wanted(Category, To)-wanted(Number)|Predictions],
            predict(Chart, Category, To, Number, Predictions)
        ;   Events = []
        )
    ;   file(Waiting, To, 0, Number, Entry, _),
        enter_constituent(constituent(Head, From, To), Number, Chart, Events)
    ).
enter_item(leftward(_, [Next|_], _, _, From, _), Number, Entry, Chart, Events) :-
    get_dict(leftward, Chart, Leftward),
    symbol_key(Next, Key),
    file(Leftward, From, Key, Number, Entry, New),
    (   New == true,
        Next = cat(_)
    ->  key_category(Key, Category),
        Events = [wanted_before(Category, From)-wanted(Number)]
    ;   Events = []
    ).

%   A second way to build a constituent is no news. This is what packs a chart.

enter_constituent(Constituent, Number, Chart, Events) :-
    Constituent = constituent(Head, From, To),
    symbol_key(cat(Head), Key),
    get_dict(starts, Chart, Starts),
    (   bucket(Starts, From, Key, bucket(_, Entries)),
        member(Known-_, Entries),
        Known =@= Constituent
    ->  Events = []
    ;   Event = Constituent-part(Number),
        Events = [Event],
        get_dict(ends, Chart, Ends),
        file(Starts, From, Key, Number, Event, _),
        file(Ends, To, Key, Number, Event, _)
    ).

predict(Chart, Goal, At, Number, Events) :-
    get_dict(predicted, Chart, Predicted),
    (   Predicted == none
    ->  Events = []
    ;   get_dict(rules, Chart, Rules),
        findall(Corner, left_link(Rules, Corner, Goal), Corners),
        foldl(predict_corner(Predicted, At, Number), Corners, Events, [])
    ).

predict_corner(Predicted, At, Number, Corner, Events0, Events) :-
    symbol_key(cat(Corner), Key),
    (   bucket(Predicted, At, Key, _)
    ->  Events0 = Events
    ;   file(Predicted, At, Key, Number, Corner, _),
        Events0 = [predicted(Corner, At)-predicted(Number)|Events]
    ).

%   New is `true` if Entry is the first under this position and key.

file(Shelf, Position, Key, Number, Entry, New) :-
    Index is Position + 1,
    arg(Index, Shelf, Buckets0),
    (   get_assoc(Key, Buckets0, Bucket)
    ->  New = false,
        Bucket = bucket(_, Entries),
        setarg(2, Bucket, [Entry|Entries])
    ;   New = true,
        put_assoc(Key, Buckets0, bucket(Number, [Entry]), Buckets),
        setarg(Index, Shelf, Buckets)
    ).

%!  bucket(+Shelf, ?Position, ?Key, -Bucket) is nondet.
%
%   Bucket is filed on Shelf under Position and Key.

bucket(Shelf, Position, Key, Bucket) :-
    (   integer(Position)
    ->  Index is Position + 1,
        arg(Index, Shelf, Buckets)
    ;   arg(Index, Shelf, Buckets),
        Position is Index - 1
    ),
    (   var(Key)
    ->  gen_assoc(Key, Buckets, Bucket)
    ;   get_assoc(Key, Buckets, Bucket)
    ).

%!  settled(+Chart, +Item0, -Item) is nondet.
%
%   Item is Item0 after the tests that its dot has reached. An arc that has
%   grown all the way to the left becomes a plain one.

settled(Chart, Item0, Item) :-
    (   Item0 = leftward(Head, Before0, Found, After, From, To)
    ->  (   Before0 == []
        ->  settled(Chart, arc(Head, Found, After, From, To), Item)
        ;   Before0 = [Test|Before],
            is_test(Test)
        ->  settled(Chart, leftward(Head, Before, [Test|Found], After, From, To), Item)
        ;   Item = Item0
        )
    ;   get_dict(kind, Chart, context_free)
    ->  Item = Item0
    ;   Item0 = arc(Head, Found0, Wanted0, From, To),
        pass_tests(Found0, Wanted0, Found, Wanted),
        include(is_test, Found, Tests),
        get_dict(rules, Chart, Rules),
        maplist(run_test(Rules), Tests),
        Item = arc(Head, Found, Wanted, From, To),
        (   term_attvars(Item, [])
        ->  true
        ;   memberchk(test(Id, _, _), Tests),
            rules_grammar(Rules, Grammar),
            rule_place(Grammar, Id, Place),
            raise(refusal, pending_constraint, Place)
        )
    ).

pass_tests([Item|Items], Wanted0, [Item|Found], Wanted) :-
    pass_tests(Items, Wanted0, Found, Wanted).
pass_tests([], Wanted0, Found, Wanted) :-
    (   Wanted0 = [Test|Rest],
        is_test(Test)
    ->  pass_tests([Test], Rest, Found, Wanted)
    ;   Found-Wanted = []-Wanted0
    ).

%!  is_goal(+Chart, +Item) is semidet.
%
%   Item is a complete arc of the start symbol over all the words.

is_goal(Chart, arc(Head, _, [], 0, To)) :-
    chart{words: Words, start: Start} :< Chart,
    compound_name_arity(Words, _, To),
    \+ Head \= Start.

%!  item_span(+Item, -From:integer, -To:integer) is det.
%
%   What Item has found spans these positions.

item_span(arc(_, _, _, From, To), From, To).
item_span(leftward(_, _, _, _, From, To), From, To).

%!  edge_part(+Why, -Number:integer) is nondet.
%
%   The edge that was concluded for Why is built from edge Number.

edge_part(why(_, Reasons), Number) :-
    member(Reason, Reasons),
    (   Reason = all(Inner)
    ->  member(part(Number), Inner)
    ;   Reason = part(Number)
    ).
