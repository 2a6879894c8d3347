:- module(hornparse_door, []).
:- use_module('../../messages/hook', []).

/** <module> All that a host program may call

Python and the playground reach the library through this module and no other,
so files can move without their knowing. It exports more than
library(hornparse) does, and those extra predicates are private: they change
together with their callers.

    ?- use_module(library(hornparse/api/host/door)),
       hornparse_door:load_grammar(restaurant, G, []),
       hornparse_door:counted_forest(G, "bring the meal", _, Count, []).
    Count = 1.

The files beside this one list the predicates, by subject. Each predicate's own file
loads when it is first called, which keeps the start of a command short.
*/

%   offer(+File, +Indicators)
%
%   Export these predicates of File, without loading it yet. The export waits
%   for the end of this file, where one with no clauses would be an error.

offer(File, Indicators) :-
    prolog_load_context(file, Part),
    absolute_file_name(File, Path, [relative_to(Part), extensions([pl]), access(read)]),
    autoload(Path, Indicators),
    initialization(export_all(Indicators)).

export_all([]).
export_all([Indicator|Indicators]) :-
    export(Indicator),
    export_all(Indicators).

:- include(constituency).
:- include(dcg).
:- include(dependency).
:- include(grammars).
:- include(parsing).
:- include(strategies).
:- include(support).
:- include(toolbox).
:- include(views).
