:- module(test_views, []).
:- use_module(library(plunit)).
:- encoding(utf8).
:- use_module(library(hornparse)).
:- use_module(library(hornparse/views/layout/arc_layout)).
:- use_module(library(hornparse/views/layout/folded_labels)).
:- use_module(library(hornparse/views/markup/json_text)).
:- use_module(library(hornparse/views/page/file_names)).
:- use_module(library(hornparse/views/text/figures)).
:- use_module(library(sgml), [load_structure/3]).
:- use_module(library(xpath)).
:- if(exists_source(library(json))).
:- use_module(library(json), [atom_json_dict/3]).
:- else.
:- use_module(library(http/json), [atom_json_dict/3]).
:- endif.

:- begin_tests(views).

svg_texts(Svg, Filter, Texts) :-
    open_string(Svg, In),
    load_structure(In, Dom, [dialect(xml)]),
    findall(Text, xpath(Dom, //text(Filter, text), Text), Texts).

saved(Extension, Save, Text) :-
    tmp_file(views, Base),
    file_name_extension(Base, Extension, File),
    call(Save, File),
    read_file_to_string(File, Text, [encoding(utf8)]),
    delete_file(File).

page_data(Subject, Options, Data) :-
    saved(html, save_page_of(Subject, Options), Html),
    atomic_list_concat([_, Rest], '"application/json">', Html),
    atomic_list_concat([Json|_], '</script>', Rest),
    atom_json_dict(Json, Data, []).

save_page_of(Subject, Options, File) :- save_page(File, Subject, Options).
save_picture_of(Thing, File) :- save_picture(File, Thing).

printed_json(Thing, Data) :-
    with_output_to(atom(Json), print_json(Thing)),
    atom_json_dict(Json, Data, []).

test(difference_is_marked, Marked == ['<b>']) :-
    with_output_to(string(Svg),
                   print_svg(tree(s, [tree('<b>', [x])]), [against(tree(s, [tree(a, [x])]))])),
    svg_texts(Svg, @class=marked, Marked).

test(saved_pictures, Texts == [np, he]) :-
    saved(svg, save_picture_of(tree(np, [he])), Svg),
    svg_texts(Svg, self, Texts),
    saved(tex, save_picture_of(tree(np, [he])), Latex),
    once(sub_string(Latex, _, _, _, "\\end{document}")).

test(misuse, [ forall(member(Goal, [ save_picture('a.png', tree(a, [])),
                                     print_svg(tree(a, []), [marks([])]),
                                     print_svg(tree(a, []), [against(b)]),
                                     print_json(meal),
                                     save_page('a.html', meal),
                                     save_page('a.html', [meal])
                                   ])),
               error(hornparse(usage, _))
             ]) :-
    call(Goal).

test(page_of_a_comparison, Open-Count == ["shift-reduce", "earley"]-"2") :-
    load_grammar(restaurant, G),
    compare_algorithms(G, "bring the meal of the day", Rows,
                       [algorithms(['top-down', 'shift-reduce', earley])]),
    page_data(comparison(G, Rows), [], Data),
    get_dict(sentences, Data, [Sentence]),
    _{open: Open, analyses: Analyses} :< Sentence,
    get_dict(count, Analyses, Count).

test(page_of_a_failure, Marks == [[2, 3, "fault", "slept?"]]) :-
    load_dependency_grammar('restaurant-drules', G),
    page_data(graphs(G, "a fish slep"), [], Data),
    get_dict(sentences, Data, [Sentence]),
    get_dict(analyses, Sentence, Analyses),
    get_dict(findings, Analyses, [Finding|_]),
    get_dict(marks, Finding, Marks).

test(page_of_an_evaluation, First == ["F1", "50.00"]) :-
    Words = [tree('DT', [a]), tree('NN', [b])],
    page_data(evaluation([tree('S', [tree('NP', Words)])], [tree('S', [tree('VP', Words)])]), [],
              Data),
    get_dict(totals, Data, [First|_]).

test(trace_as_json, Words-Ended == ["he", "slept"]-true) :-
    load_grammar(restaurant, G),
    parse_trace(G, "he slept", Trace),
    printed_json(Trace, Data),
    _{words: Words, ended: Ended} :< Data.

test(any_word_survives_json,
     [ forall(member(Word, [null, 'a"b', 'a\\', '\x0\', 'a\x1F\\n', '犬🦉', '', '"'])),
       true(Read == Expected)
     ]) :-
    json_text([Word], Text),
    atom_string(Json, Text),
    atom_json_dict(Json, [Read], []),
    atom_string(Word, Expected).

test(arcs_that_only_touch_share_a_level, Heights == [1, 1, 3, 0]) :-
    arc_heights([span(0, 1, 2), span(1, 2, 1), span(0, 2, 1), span(1, 1, 1)], Heights).

test(posts_move_apart_evenly, Places-Width == [1, 4.0, 8.0]-9.0) :-
    post_places([1, 1, 2, 1], [need(0, 2, 7)], Places, Width).

test(folding, Folded == "the rule's [S/NP] -> 'a(n)' np (twice)") :-
    folded_text("the rule's [S[A=[B=']']]/NP[]] -> 'a(n)' np(f(X)) (twice)", Folded).

test(a_probability_too_small_for_a_float, Text == "5.07596e-435") :-
    probability_text(-1000.0, Text).

test(no_folder_reaches_a_page, Texts == ["g.pl:3: a/b", "g.pl:3:1: x", "a/b: c"]) :-
    maplist(without_folder, ["/home/a/g.pl:3: a/b", "C:\\a\\g.pl:3:1: x", "a/b: c"], Texts).

:- end_tests(views).
