:- module(hornparse_reach,
          [ nullable_set/2,             % +Rules, -Set
            productive_set/3,           % +Rules, +Given, -Set
            reachable_set/3,            % +Rules, +Roots, -Set
            undefined_categories/2,     % +Rules, -Categories
            corner/4,                   % +Body, +Nullable, -Category, -Skipped
            sole/3,                     % +Body, +Nullable, -Category
            recursion/2,                % +Edges, -Groups
            components/2,               % +Edges, -Components
            same_group/3,               % +Groups, +A, +B
            list_set/2,                 % +List, -Set
            in_set/2,                   % +Element, +Set
            grouped/2,                  % +Pairs, -Table
            group/3,                    % +Key, +Table, -Values
            rules_by_head/2             % +Rules, -Table
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(assoc),
              [ord_list_to_assoc/2, list_to_assoc/2, get_assoc/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(ordsets), [ord_subtract/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../support/arrays', [pairs_array/3]).
:- use_module('../support/graph_components', [strong_components/3]).
:- use_module('../support/horn_models', [derivable/2]).

/** <module> What the categories of a list of rules have to do with each other

Which can be empty, which have any tree, which can be reached, which lie on a
loop: the checks and the transformations all ask these questions. They ask them of
plain lists, so that a grammar need not be made of each draft.

Rules are ground terms `rule(Head, Body, _, _)`. Sets and tables are assocs.
*/

%!  nullable_set(+Rules, -Set) is det.
%
%   Set has the categories that can span no words.

nullable_set(Rules, Set) :-
    findall(Head-Categories,
            ( member(rule(Head, Body, _, _), Rules),
              \+ memberchk(word(_), Body),
              categories(Body, Categories)
            ),
            Implications),
    derivable_set(Implications, Set).

%!  productive_set(+Rules, +Given:list, -Set) is det.
%
%   Set has the categories that have a tree, if those in Given have.

productive_set(Rules, Given, Set) :-
    findall(Head-Categories,
            (   member(rule(Head, Body, _, _), Rules),
                categories(Body, Categories)
            ;   member(Head, Given),
                Categories = []
            ),
            Implications),
    derivable_set(Implications, Set).

%!  reachable_set(+Rules, +Roots:list, -Set) is det.
%
%   Set has Roots and the categories that their rules lead to.

reachable_set(Rules, Roots, Set) :-
    findall(Implication,
            (   member(rule(Head, Body, _, _), Rules),
                member(cat(Category), Body),
                Implication = Category-[Head]
            ;   member(Root, Roots),
                Implication = Root-[]
            ),
            Implications0),
    sort(Implications0, Implications),
    derivable_set(Implications, Set).

derivable_set(Implications, Set) :-
    derivable(Implications, Facts),
    list_set(Facts, Set).

categories([], []).
categories([Item|Items], Categories) :-
    (   Item = cat(Category)
    ->  Categories = [Category|Categories1]
    ;   Categories = Categories1
    ),
    categories(Items, Categories1).

%!  undefined_categories(+Rules, -Categories:list) is det.
%
%   Categories is the ordered set of those that are used but have no rule.

undefined_categories(Rules, Categories) :-
    findall(Head, member(rule(Head, _, _, _), Rules), Heads0),
    findall(Used,
            ( member(rule(_, Body, _, _), Rules), member(cat(Used), Body) ),
            Used0),
    sort(Heads0, Heads),
    sort(Used0, Used),
    ord_subtract(Used, Heads, Categories).

%!  corner(+Body, +Nullable, -Category, -Skipped:boolean) is nondet.
%
%   Body can begin with Category; after empty categories if Skipped is true.

corner([cat(First)|Items], Nullable, Category, Skipped) :-
    (   Category-Skipped = First-false
    ;   in_set(First, Nullable),
        Skipped = true,
        corner(Items, Nullable, Category, _)
    ).

%!  sole(+Body, +Nullable, -Category) is nondet.
%
%   Category can span all the words of Body.

sole(Body, Nullable, Category) :-
    solid_items(Body, Nullable, Solid),
    (   Solid == []
    ->  member(cat(Category), Body)
    ;   Solid = [cat(Category)]
    ).

solid_items([], _, []).
solid_items([Item|Items], Nullable, Solid) :-
    (   Item = cat(Category),
        in_set(Category, Nullable)
    ->  Solid = Solid1
    ;   Solid = [Item|Solid1]
    ),
    solid_items(Items, Nullable, Solid1).

%!  components(+Edges:list, -Components:list) is det.
%
%   Components are the strongly connected sets of the graph whose Edges are
%   pairs From-To. Each is sorted, and comes after all that it points to.

components(Edges0, Components) :-
    sort(Edges0, Edges),
    findall(Node, ( member(A-B, Edges), ( Node = A ; Node = B ) ), Nodes0),
    sort(Nodes0, Nodes),
    findall(Node-Number, nth1(Number, Nodes, Node), Pairs),
    ord_list_to_assoc(Pairs, Numbers),
    maplist(numbered_edge(Numbers), Edges, Numbered),
    length(Nodes, Size),
    pairs_array(Numbered, Size, Successors),
    strong_components(Successors, Found, _),
    compound_name_arguments(Names, array, Nodes),
    maplist(named_component(Names), Found, Components).

numbered_edge(Numbers, A-B, From-To) :-
    get_assoc(A, Numbers, From),
    get_assoc(B, Numbers, To).

named_component(Names, Numbers, Component) :-
    findall(Name, ( member(Number, Numbers), arg(Number, Names, Name) ), Nodes),
    sort(Nodes, Component).

%!  recursion(+Edges:list, -Groups) is det.
%
%   Groups is a table from each node to the number of its component. An edge
%   lies on a loop just if same_group/3 holds of its ends.

recursion(Edges, Groups) :-
    components(Edges, Components),
    findall(Node-Number,
            ( nth1(Number, Components, Component), member(Node, Component) ),
            Pairs),
    list_to_assoc(Pairs, Groups).

%!  same_group(+Groups, +A, +B) is semidet.
%
%   A and B lead to each other, or are the same node.

same_group(Groups, A, B) :-
    get_assoc(A, Groups, Number),
    get_assoc(B, Groups, Number).

%!  list_set(+List, -Set) is det.
%!  in_set(+Element, +Set) is semidet.
%
%   Sets of ground terms.

list_set(List, Set) :-
    sort(List, Sorted),
    maplist(present, Sorted, Pairs),
    ord_list_to_assoc(Pairs, Set).

present(Element, Element-true).

in_set(Element, Set) :-
    get_assoc(Element, Set, _).

%!  grouped(+Pairs, -Table) is det.
%!  group(+Key, +Table, -Values:list) is det.
%
%   Values are those that Key has in Pairs, in their order.

grouped(Pairs, Table) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    ord_list_to_assoc(Groups, Table).

group(Key, Table, Values) :-
    (   get_assoc(Key, Table, Found)
    ->  Values = Found
    ;   Values = []
    ).

%!  rules_by_head(+Rules, -Table) is det.
%
%   group/3 gives the rules of a category from Table.

rules_by_head(Rules, Table) :-
    maplist(headed, Rules, Pairs),
    grouped(Pairs, Table).

headed(Rule, Head-Rule) :-
    Rule = rule(Head, _, _, _).
