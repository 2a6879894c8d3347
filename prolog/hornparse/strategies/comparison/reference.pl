:- module(hornparse_reference,
          [ reference/3,                % +Task, +Outcome, -Reference
            agrees/5                    % +Task, +Graph, +Reference, -Agrees, -Note
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../../support/errors', [message_text/2]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../../engine/forest', [forest_tree/2, new_forest/6]).
:- autoload('../../engine/unification/rule_sets', [blanked_graph/4]).
:- autoload('../../grammar/dcg/soundness', [may_depend_on_order/2]).
:- use_module('../choosing', [chosen_graph/6]).
:- use_module(agreement, [same_trees/2, tree_difference/4]).

/** <module> The right answer, against which the algorithms are measured

It is that of the algorithm that parse_forest/3 would choose: the engine, or
Prolog's own search for a DCG whose goals depend on the order.
*/

%!  reference(+Task, +Outcome, -Reference) is semidet.
%
%   Reference is right(Graph, Name): the right trees, and the algorithm that found
%   them. Task and Outcome are from chosen_task/5. It fails if that met an error.

reference(_, parsed(Name, Graph, _), right(Graph, Name)).
reference(task(Grammar, Words, Start), untried, right(Graph, Name)) :-
    chosen_graph(Grammar, Words, Start, Name, Graph, _).

%!  agrees(+Task, +Graph, +Reference, -Agrees:boolean, -Note:string) is det.
%
%   Agrees is `true` if Graph has the trees of Reference. If not, Note says how
%   they differ. A search leaves more in the nodes of an order-dependent DCG than
%   a chart can know, so there only the shapes and the roots are compared.

agrees(Task, Graph, right(Reference, Name), Agrees, Note) :-
    Task = task(Grammar, _, Start),
    Graph = graph(Count, _),
    Reference = graph(Wanted, _),
    (   ( Name \== engine ; Wanted =< 10_000, may_depend_on_order(Grammar, Start) )
    ->  (   Count == Wanted,
            maplist(outlines(Task), [Graph, Reference], [Own, Right]),
            Own == Right
        ->  true
        ;   Problem = other_solutions(Count, Wanted)
        )
    ;   (   grammar_property(Grammar, kind(context_free))
        ->  Own-Right = Graph-Reference
        ;   maplist(blanked_graph(Grammar, Start), [Graph, Reference], [Own, Right])
        ),
        ( same_trees(Own, Right) -> true ; tree_difference(Grammar, Own, Right, Problem) )
    ),
    (   var(Problem)
    ->  Agrees-Note = true-""
    ;   Agrees = false,
        message_text(hornparse(Problem, nowhere), Note)
    ).

outlines(task(Grammar, Words, Start), Graph, Outlines) :-
    new_forest(Grammar, Words, Start, engine-[], Graph, Forest),
    findall(Root-Shape,
            ( forest_tree(Forest, Tree),
              shape(Tree, Shape),
              arg(1, Tree, Root),
              numbervars(Root, 0, _)
            ),
            Found),
    msort(Found, Outlines).

shape(Child, Shape) :-
    (   Child = tree(Category, Children)
    ->  functor(Category, Name, _),
        maplist(shape, Children, Shapes),
        Shape = tree(Name, Shapes)
    ;   Shape = Child
    ).
