:- module(hornparse_page,
          [ page_html/3                 % +Title, +Data, -Html
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(base64), [base64_encoded/3]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(library(readutil), [read_file_to_string/3]).
:- use_module(library(sha), [sha_hash/3]).
:- use_module('../markup/escaping', [markup_text/2]).
:- use_module('../markup/json_text', [compact_json_text/2]).

/** <module> A page: one HTML document that needs no server and no network

Prolog parses, lays out and words all that a page shows, as one JSON value; see
run_data.pl, analyses_data.pl and evaluation_data.pl. The scripts in `assets/`
only answer what the reader does. This file joins the two.

    ?- load_grammar(restaurant, G), parse_forest(G, "he slept", Forest),
       analyses_data(Forest, 100, _, Data),
       page_html("he slept", json([sentences=[json([words=[he, slept], analyses=Data])]]), Html).

The page's security policy lets only the style and the script with these digests run.
*/

%   Each script comes after those that it needs when it loads.

styles([page, analyses, figures, steps, search, charts]).
scripts([elements, arcs, search, edges, charts, links, steps, analyses, figures, sections, main]).

%!  page_html(+Title, +Data, -Html:string) is det.
%
%   Data is a JSON value as json_text/2 takes it.

page_html(Title, Data, Html) :-
    page_style(Style),
    scripts(Names),
    findall(Text, ( member(Name, Names), asset(Name, js, Module), own_code(Module, Text) ), Texts),
    atomic_list_concat(Texts, '\n', Script),
    maplist(digest, [Style, Script], [StyleDigest, ScriptDigest]),
    compact_json_text(Data, Json),
    split_string(Json, "<", "", Pieces),        % so that no word can end the element
    atomic_list_concat(Pieces, '\\u003c', Safe),
    markup_text(Title, Escaped),
    asset(page, html, Template),
    split_string(Template, "$", "", Parts),
    filled(Parts,
           [ "title"-Escaped, "style"-Style, "style_digest"-StyleDigest, "script"-Script,
             "script_digest"-ScriptDigest, "data"-Safe
           ],
           Filled),
    atomics_to_string(Filled, Html).

%   In the template, a name stands between two dollar signs.

filled([Text|Parts], Values, [Text|Filled]) :-
    (   Parts = [Name|Later]
    ->  memberchk(Name-Value, Values),
        Filled = [Value|Rest],
        filled(Later, Values, Rest)
    ;   Filled = []
    ).

page_style(Css) :-
    styles(Names),
    findall(Text, ( member(Name, Names), asset(Name, css, Text) ), Texts),
    atomic_list_concat(Texts, '\n', Css).

asset(Name, Extension, Text) :-
    module_property(hornparse_page, file(Here)),
    file_directory_name(Here, Folder),
    atomic_list_concat([Folder, '/assets/', Name, '.', Extension], File),
    read_file_to_string(File, Text, [encoding(utf8)]).

%   The scripts are modules, and a page makes one module of them all. So their
%   imports of each other, which stand together after the opening comment, go.

own_code(Module, Code) :-
    atomic_list_concat(Pieces, '.js";\n', Module),
    last(Pieces, Code).

digest(Text, Digest) :-
    sha_hash(Text, Bytes, [algorithm(sha256), encoding(utf8)]),
    atom_codes(Raw, Bytes),
    base64_encoded(Raw, Digest, [encoding(iso_latin_1), as(atom)]).
