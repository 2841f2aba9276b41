//! Every public item of the first release, used with the types that it had then. It passes by compiling.
#![allow(dead_code, unused_imports, clippy::all)]

mod tables {
    use belt_tables::*;

    fn fields_of_band(Band(f0, f1): &Band) {
        let _: &std::ops::Bound<f64> = f0;
        let _: &std::ops::Bound<f64> = f1;
    }
    const _: Band = Band::ALL;
    const fn band_at(value: f64) -> Band { Band::at(value) }
    fn band_contains(it: &Band, value: f64) -> bool { Band::contains(it, value) }
    const fn band_low(it: &Band) -> f64 { Band::low(it) }
    const fn band_high(it: &Band) -> f64 { Band::high(it) }
    fn band_is_below(it: &Band, value: f64) -> bool { Band::is_below(it, value) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Band>() };
    fn read_built_in() -> &'static Library { &BUILT_IN }

    fn fields_of_grid(Grid { table, width_mm, unit, precision, first_row, speeds, columns }: &Grid) {
        let _: &&'static Table = table;
        let _: &f64 = width_mm;
        let _: &RatingUnit = unit;
        let _: &f64 = precision;
        let _: &usize = first_row;
        let _: &&'static [f64] = speeds;
        let _: &&'static [Band] = columns;
    }
    fn grid_cell(it: &Grid, speed: usize, column: usize) -> (usize, usize) { Grid::cell(it, speed, column) }
    fn grid_kilowatts(it: &Grid, speed: usize, column: usize) -> Option<f64> { Grid::kilowatts(it, speed, column) }
    const _: () = { const fn has<T: PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Grid>() };

    fn variants_of_rating_unit(it: &RatingUnit) { match it {
        RatingUnit::Power(f0) => { let _: &f64 = f0; }
        RatingUnit::Tension(f0) => { let _: &f64 = f0; }
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<RatingUnit>() };

    fn fields_of_catalog(Catalog { id, name, tables, errata }: &Catalog) {
        let _: &&'static str = id;
        let _: &&'static str = name;
        let _: &&'static [&'static Table] = tables;
        let _: &&'static [Erratum] = errata;
    }
    const _: () = { const fn has<T: PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Catalog>() };

    fn fields_of_library(Library { machines, motors, profiles, methods, catalogs, lines }: &Library) {
        let _: &&'static [Term] = machines;
        let _: &&'static [Term] = motors;
        let _: &&'static [&'static Profile] = profiles;
        let _: &&'static [&'static Method] = methods;
        let _: &&'static [&'static Catalog] = catalogs;
        let _: &&'static [&'static Line] = lines;
    }
    const _: Library = Library::EMPTY;
    fn library_line(it: &Library, id: &str) -> Option<&'static Line> { Library::line(it, id) }
    fn library_profile(it: &Library, name: &str) -> Option<&'static Profile> { Library::profile(it, name) }
    fn library_tables(it: &Library) -> impl Iterator<Item = &'static Table> + use<> { Library::tables(it) }
    fn library_table(it: &Library, catalog: &str, id: &str) -> Option<&'static Table> { Library::table(it, catalog, id) }
    const _: () = { const fn has<T: PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Library>() };

    fn fields_of_term(Term(f0, f1): &Term) {
        let _: &&'static str = f0;
        let _: &&'static str = f1;
    }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Term>() };

    fn fields_of_line(Line { id, name, catalogs, profile, method, service, material, double_sided, code, pulley_code, ratings, borrows_rating, add_ons, pulleys, uses, note }: &Line) {
        let _: &&'static str = id;
        let _: &&'static str = name;
        let _: &&'static [&'static str] = catalogs;
        let _: &&'static Profile = profile;
        let _: &&'static Method = method;
        let _: &&'static Service = service;
        let _: &&'static str = material;
        let _: &bool = double_sided;
        let _: &&'static str = code;
        let _: &&'static str = pulley_code;
        let _: &&'static [&'static Grid] = ratings;
        let _: &bool = borrows_rating;
        let _: &&'static [&'static Grid] = add_ons;
        let _: &&'static [&'static Pulleys] = pulleys;
        let _: &&'static [(Role, &'static Series)] = uses;
        let _: &&'static str = note;
    }
    fn line_series(it: &Line, role: Role) -> Option<&'static Series> { Line::series(it, role) }
    fn line_series_for_width(it: &Line, role: Role, width_mm: f64) -> Option<&'static Series> { Line::series_for_width(it, role, width_mm) }
    fn line_figure(it: &Line, role: Role) -> Option<Figure> { Line::figure(it, role) }
    fn line_owns(it: &Line, table: &Table) -> bool { Line::owns(it, table) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Line>() };

    fn fields_of_method(Method { procedure, service, uses }: &Method) {
        let _: &Procedure = procedure;
        let _: &&'static Service = service;
        let _: &&'static [(Role, &'static Series)] = uses;
    }
    const _: () = { const fn has<T: PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Method>() };

    fn variants_of_procedure(it: &Procedure) { match it {
        Procedure::Gates => {}
        Procedure::Bando => {}
        Procedure::Tbi => {}
        Procedure::Misumi => {}
        Procedure::MisumiGt => {}
        Procedure::MisumiEv => {}
        _ => {}
    } }
    const _: &'static [Procedure] = Procedure::ALL;
    const fn procedure_name(it: Procedure) -> &'static str { Procedure::name(it) }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Procedure>() };

    fn fields_of_profile(Profile { id, aliases, pitch_mm, uses }: &Profile) {
        let _: &&'static str = id;
        let _: &&'static [&'static str] = aliases;
        let _: &f64 = pitch_mm;
        let _: &&'static [(Role, &'static Series)] = uses;
    }
    fn profile_series(it: &Profile, role: Role) -> Option<&'static Series> { Profile::series(it, role) }
    fn profile_is_called(it: &Profile, name: &str) -> bool { Profile::is_called(it, name) }
    const _: () = { const fn has<T: PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Profile>() };

    fn fields_of_pulley(Pulley(f0, f1, f2): &Pulley) {
        let _: &u32 = f0;
        let _: &Option<f64> = f1;
        let _: &usize = f2;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Pulley>() };

    fn fields_of_pulleys(Pulleys { table, widths, code, pulleys }: &Pulleys) {
        let _: &&'static Table = table;
        let _: &Band = widths;
        let _: &&'static str = code;
        let _: &&'static [Pulley] = pulleys;
    }
    const _: () = { const fn has<T: PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Pulleys>() };

    fn variants_of_role(it: &Role) { match it {
        Role::Widths => {}
        Role::WidthFactor => {}
        Role::ReferenceWidth => {}
        Role::Belts => {}
        Role::LengthFactor => {}
        Role::LengthFactorByTeeth => {}
        Role::RatedLength => {}
        Role::MeshFactor => {}
        Role::MeshDivisor => {}
        Role::MinTeeth => {}
        Role::SpeedWarning => {}
        Role::SpeedLimit => {}
        Role::RatioFactor => {}
        Role::HoursFactor => {}
        Role::SeasonalFactor => {}
        Role::StartsFactor => {}
        Role::IdlerSlackInside => {}
        Role::IdlerSlackOutside => {}
        Role::IdlerTightInside => {}
        Role::IdlerTightOutside => {}
        Role::IdlerStep => {}
        Role::ServoRatedFactor => {}
        Role::ServoPeakFactor => {}
        Role::SpindleFactor => {}
        Role::HighTorquePeak => {}
        Role::TensionCoefficient => {}
        Role::TensionMin => {}
        Role::TensionMax => {}
        Role::DeflectionConstant => {}
        Role::DeflectionDivisor => {}
        Role::DeflectionPerSpan => {}
        Role::DeflectionPercent => {}
        Role::SpanPerDeflection => {}
        Role::Mass => {}
        Role::UnitMass => {}
        Role::UnitMassWidth => {}
        Role::InstallAllowance => {}
        Role::TakeUpAllowance => {}
        Role::OneFlangeAllowance => {}
        Role::TwoFlangeAllowance => {}
        Role::LongCentreRatio => {}
        Role::LargestGroovedIdler => {}
        Role::LengthTolerance => {}
        Role::WidthTolerancePlus => {}
        Role::WidthToleranceMinus => {}
        Role::Misalignment => {}
        Role::MetricBores => {}
        Role::InchBores => {}
        Role::PlainBores => {}
        Role::PitchLineOffset => {}
        Role::DiameterDifference => {}
        Role::OutsideDiameter => {}
        Role::ToothHeight => {}
        Role::Thickness => {}
        _ => {}
    } }
    const _: &'static [Role] = Role::ALL;
    const fn role_name(it: Role) -> &'static str { Role::name(it) }
    const _: () = { const fn has<T: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + std::fmt::Debug>() {} has::<Role>() };

    fn fields_of_entry(Entry(f0, f1, f2, f3): &Entry) {
        let _: &Band = f0;
        let _: &f64 = f1;
        let _: &usize = f2;
        let _: &usize = f3;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Entry>() };

    fn fields_of_figure(Figure { value, table, row, column }: &Figure) {
        let _: &f64 = value;
        let _: &&'static Table = table;
        let _: &usize = row;
        let _: &usize = column;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Figure>() };

    fn variants_of_prefer(it: &Prefer) { match it {
        Prefer::Lower => {}
        Prefer::Higher => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Prefer>() };

    fn fields_of_series(Series { table, widths, entries }: &Series) {
        let _: &&'static Table = table;
        let _: &Band = widths;
        let _: &&'static [Entry] = entries;
    }
    fn series_figure(it: &Series, entry: &Entry) -> Figure { Series::figure(it, entry) }
    fn series_exactly(it: &Series, key: f64) -> Option<Figure> { Series::exactly(it, key) }
    fn series_up_to(it: &Series, key: f64) -> Option<Figure> { Series::up_to(it, key) }
    fn series_at(it: &Series, key: f64, prefer: Prefer) -> Option<Figure> { Series::at(it, key, prefer) }
    const _: () = { const fn has<T: PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Series>() };

    fn fields_of_machine_row(MachineRow(f0, f1): &MachineRow) {
        let _: &usize = f0;
        let _: &bool = f1;
    }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<MachineRow>() };

    fn fields_of_motor_columns(MotorColumns { columns, listed }: &MotorColumns) {
        let _: &&'static [(Band, usize)] = columns;
        let _: &bool = listed;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<MotorColumns>() };

    fn fields_of_service(Service { table, machines, motors }: &Service) {
        let _: &&'static Table = table;
        let _: &&'static [MachineRow] = machines;
        let _: &&'static [MotorColumns] = motors;
    }
    const _: () = { const fn has<T: PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Service>() };

    fn fields_of_digits(Digits(f0, f1): &Digits) {
        let _: &u8 = f0;
        let _: &u8 = f1;
    }
    fn digits_show(it: Digits, number: f64) -> impl std::fmt::Display { Digits::show(it, number) }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Digits>() };

    fn fields_of_erratum(Erratum { row, column, cell, printed, corrected, evidence }: &Erratum) {
        let _: &&'static str = row;
        let _: &&'static str = column;
        let _: &Option<(usize, usize)> = cell;
        let _: &&'static str = printed;
        let _: &&'static str = corrected;
        let _: &&'static str = evidence;
    }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Erratum>() };

    fn variants_of_kind(it: &Kind) { match it {
        Kind::Rating => {}
        Kind::AddOn => {}
        Kind::Pulleys => {}
        Kind::Service => {}
        Kind::Test => {}
        Kind::Plain => {}
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Kind>() };

    fn variants_of_status(it: &Status) { match it {
        Status::Whole => {}
        Status::Partial => {}
        Status::Rebuilt => {}
        Status::Absent => {}
    } }
    const fn status_name(it: Status) -> &'static str { Status::name(it) }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Status>() };

    fn fields_of_table(Table { catalog, id, title, publisher, document, kind, profile, width_mm, units, status, note, keys, headings, digits, cells, errata }: &Table) {
        let _: &&'static str = catalog;
        let _: &&'static str = id;
        let _: &&'static str = title;
        let _: &&'static str = publisher;
        let _: &&'static str = document;
        let _: &Kind = kind;
        let _: &&'static str = profile;
        let _: &Option<f64> = width_mm;
        let _: &&'static str = units;
        let _: &Status = status;
        let _: &&'static str = note;
        let _: &usize = keys;
        let _: &&'static [&'static str] = headings;
        let _: &&'static [Digits] = digits;
        let _: &&'static [Value] = cells;
        let _: &&'static [Erratum] = errata;
    }
    const _: &'static str = Table::PITCH_DIAMETER;
    fn table_row_count(it: &Table) -> usize { Table::row_count(it) }
    fn table_value(it: &Table, row: usize, column: usize) -> Value { Table::value(it, row, column) }
    fn table_text(it: &Table, row: usize, column: usize) -> impl std::fmt::Display + use<> { Table::text(it, row, column) }
    fn table_row_key(it: &Table, row: usize) -> impl std::fmt::Display { Table::row_key(it, row) }
    fn table_row(it: &Table, key: &str) -> Option<usize> { Table::row(it, key) }
    fn table_column(it: &Table, heading: &str) -> Option<usize> { Table::column(it, heading) }
    fn table_erratum(it: &Table, row: usize, column: usize) -> Option<&'static Erratum> { Table::erratum(it, row, column) }
    const _: () = { const fn has<T: PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Table>() };

    fn variants_of_value(it: &Value) { match it {
        Value::Blank => {}
        Value::Number(f0) => { let _: &f64 = f0; }
        Value::Text(f0) => { let _: &&'static str = f0; }
        Value::Withdrawn => {}
    } }
    const fn value_number(it: Value) -> Option<f64> { Value::number(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Value>() };
}

mod geometry {
    use belt_geometry::*;
    use belt_geometry::{ParseQuantityError as _};

    fn adjuster_new(layout: &Layout, wheel: usize, travel: Travel) -> Result<Adjuster, GeometryError> { Adjuster::new(layout, wheel, travel) }
    fn adjuster_reach(it: &Adjuster) -> Option<(Length, Length)> { Adjuster::reach(it) }
    fn adjuster_solve(it: &Adjuster, length: Length) -> Option<Setting> { Adjuster::solve(it, length) }
    fn adjuster_position(it: &Adjuster, fraction: f64) -> Point { Adjuster::position(it, fraction) }
    const _: () = { const fn has<T: Clone + Send + Sync + std::fmt::Debug>() {} has::<Adjuster>() };

    fn fields_of_setting(Setting { position, arm, tighten, slacken, path, .. }: &Setting) {
        let _: &Point = position;
        let _: &Option<Angle> = arm;
        let _: &Length = tighten;
        let _: &Length = slacken;
        let _: &BeltPath = path;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Setting>() };

    fn variants_of_travel(it: &Travel) { match it {
        Travel::Slide { from, to } => { let _: &Point = from; let _: &Point = to; }
        Travel::Swing { pivot, from, to } => { let _: &Point = pivot; let _: &Angle = from; let _: &Angle = to; }
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Travel>() };

    fn variants_of_geometry_error(it: &GeometryError) { match it {
        GeometryError::OutOfRange { name, value, min, max, unit, .. } => { let _: &&'static str = name; let _: &f64 = value; let _: &f64 = min; let _: &f64 = max; let _: &&'static str = unit; }
        GeometryError::BeltTooShort { length, shortest_teeth, shortest_length, .. } => { let _: &Length = length; let _: &u32 = shortest_teeth; let _: &Length = shortest_length; }
        GeometryError::PulleysTouch { centre, min_centre, shortest_teeth, shortest_length, .. } => { let _: &Length = centre; let _: &Length = min_centre; let _: &u32 = shortest_teeth; let _: &Length = shortest_length; }
        GeometryError::Overlap(f0, f1) => { let _: &usize = f0; let _: &usize = f1; }
        GeometryError::NotTouching(f0) => { let _: &usize = f0; }
        GeometryError::Crossing(f0, f1) => { let _: &usize = f0; let _: &usize = f1; }
        GeometryError::CutsThrough(f0, f1) => { let _: &usize = f0; let _: &usize = f1; }
        GeometryError::TooFewInside => {}
        _ => {}
    } }
    fn geometry_error_naming<N: std::fmt::Display>(it: GeometryError, name: impl Fn(usize) -> N) -> impl std::fmt::Display { GeometryError::naming(it, name) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<GeometryError>() };

    fn layout_new(profile: Profile, wheels: impl IntoIterator<Item = Wheel>) -> Layout { Layout::new(profile, wheels) }
    fn layout_with_offset(it: Layout, side: Side, offset: Length) -> Layout { Layout::with_offset(it, side, offset) }
    fn layout_listed_anticlockwise(it: Layout, anticlockwise: bool) -> Layout { Layout::listed_anticlockwise(it, anticlockwise) }
    fn layout_offset(it: &Layout, side: Side) -> Option<Length> { Layout::offset(it, side) }
    fn layout_profile(it: &Layout) -> Profile { Layout::profile(it) }
    fn layout_wheels(it: &Layout) -> &[Wheel] { Layout::wheels(it) }
    fn layout_path(it: &Layout) -> Result<BeltPath, GeometryError> { Layout::path(it) }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Layout>() };

    fn variants_of_side(it: &Side) { match it {
        Side::Teeth => {}
        Side::Back => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Side>() };

    const fn wheel_toothed(centre: Point, teeth: u32) -> Wheel { Wheel::toothed(centre, teeth) }
    const fn wheel_flat(centre: Point, diameter: Length) -> Wheel { Wheel::flat(centre, diameter) }
    const fn wheel_on(it: Wheel, side: Side) -> Wheel { Wheel::on(it, side) }
    const fn wheel_centre(it: &Wheel) -> Point { Wheel::centre(it) }
    const fn wheel_teeth(it: &Wheel) -> Option<u32> { Wheel::teeth(it) }
    const fn wheel_flat_diameter(it: &Wheel) -> Option<Length> { Wheel::flat_diameter(it) }
    const fn wheel_side(it: &Wheel) -> Side { Wheel::side(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Wheel>() };

    fn open_drive_centre(it: &OpenDrive) -> Length { OpenDrive::centre(it) }
    fn open_drive_length(it: &OpenDrive) -> Length { OpenDrive::length(it) }
    fn open_drive_span(it: &OpenDrive) -> Length { OpenDrive::span(it) }
    fn open_drive_wrap(it: &OpenDrive) -> [Angle; 2] { OpenDrive::wrap(it) }
    fn open_drive_teeth_in_mesh(it: &OpenDrive) -> [f64; 2] { OpenDrive::teeth_in_mesh(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<OpenDrive>() };

    fn pulley_pair_new(profile: Profile, teeth: [u32; 2]) -> Result<PulleyPair, GeometryError> { PulleyPair::new(profile, teeth) }
    fn pulley_pair_with_flanges(it: PulleyPair, flanges: [Option<Length>; 2]) -> PulleyPair { PulleyPair::with_flanges(it, flanges) }
    fn pulley_pair_min_centre(it: &PulleyPair) -> Length { PulleyPair::min_centre(it) }
    fn pulley_pair_shortest_belt(it: &PulleyPair) -> u32 { PulleyPair::shortest_belt(it) }
    fn pulley_pair_at_centre(it: &PulleyPair, centre: Length) -> Result<OpenDrive, GeometryError> { PulleyPair::at_centre(it, centre) }
    fn pulley_pair_with_belt(it: &PulleyPair, teeth: u32) -> Result<OpenDrive, GeometryError> { PulleyPair::with_belt(it, teeth) }
    fn pulley_pair_with_length(it: &PulleyPair, length: Length) -> Result<OpenDrive, GeometryError> { PulleyPair::with_length(it, length) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<PulleyPair>() };

    fn fields_of_belt_path(BeltPath { length, anticlockwise, other_way, contacts, spans, .. }: &BeltPath) {
        let _: &Length = length;
        let _: &bool = anticlockwise;
        let _: &Option<Length> = other_way;
        let _: &Vec<Contact> = contacts;
        let _: &Vec<Span> = spans;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<BeltPath>() };

    fn fields_of_contact(Contact { centre, radius, side, wrap, arc_start, teeth_in_mesh, .. }: &Contact) {
        let _: &Point = centre;
        let _: &Length = radius;
        let _: &Side = side;
        let _: &Angle = wrap;
        let _: &Angle = arc_start;
        let _: &Option<f64> = teeth_in_mesh;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Contact>() };

    fn fields_of_span(Span { from, to, length, heading, .. }: &Span) {
        let _: &Point = from;
        let _: &Point = to;
        let _: &Length = length;
        let _: &Angle = heading;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Span>() };

    const fn point_from_mm(x: f64, y: f64) -> Point { Point::from_mm(x, y) }
    const fn point_x(it: Point) -> Length { Point::x(it) }
    const fn point_y(it: Point) -> Length { Point::y(it) }
    fn point_distance(it: Point, other: Point) -> Length { Point::distance(it, other) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Point>() };

    fn profile_named(name: &str) -> Option<Profile> { Profile::named(name) }
    fn profile_from_pitch(pitch: Length) -> Result<Profile, GeometryError> { Profile::from_pitch(pitch) }
    fn profile_name(it: Profile) -> Option<&'static str> { Profile::name(it) }
    fn profile_pitch(it: Profile) -> Length { Profile::pitch(it) }
    fn profile_pitch_diameter(it: Profile, teeth: u32) -> Length { Profile::pitch_diameter(it, teeth) }
    fn profile_outside_diameter(it: Profile, teeth: u32) -> Option<Length> { Profile::outside_diameter(it, teeth) }
    fn profile_belt_length(it: Profile, teeth: u32) -> Length { Profile::belt_length(it, teeth) }
    fn profile_belt_speed(it: Profile, teeth: u32, speed: Speed) -> Option<Velocity> { Profile::belt_speed(it, teeth, speed) }
    fn profile_back_offset(it: Profile) -> Option<Length> { Profile::back_offset(it) }
    fn profile_tip_offset(it: Profile) -> Option<Length> { Profile::tip_offset(it) }
    const _: () = { const fn has<T: Clone + Copy + From<&'static belt_tables::Profile> + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Profile>() };

    const fn angle_from_degrees(value: f64) -> Angle { Angle::from_degrees(value) }
    const fn angle_degrees(it: Angle) -> f64 { Angle::degrees(it) }
    const fn angle_from_radians(value: f64) -> Angle { Angle::from_radians(value) }
    const fn angle_radians(it: Angle) -> f64 { Angle::radians(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Angle>() };

    const fn length_from_mm(value: f64) -> Length { Length::from_mm(value) }
    const fn length_mm(it: Length) -> f64 { Length::mm(it) }
    const fn length_from_inches(value: f64) -> Length { Length::from_inches(value) }
    const fn length_inches(it: Length) -> f64 { Length::inches(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Length>() };

    const fn speed_from_rpm(value: f64) -> Speed { Speed::from_rpm(value) }
    const fn speed_rpm(it: Speed) -> f64 { Speed::rpm(it) }
    const fn speed_from_radians_per_second(value: f64) -> Speed { Speed::from_radians_per_second(value) }
    const fn speed_radians_per_second(it: Speed) -> f64 { Speed::radians_per_second(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Speed>() };

    const fn velocity_from_metres_per_second(value: f64) -> Velocity { Velocity::from_metres_per_second(value) }
    const fn velocity_metres_per_second(it: Velocity) -> f64 { Velocity::metres_per_second(it) }
    const fn velocity_from_feet_per_minute(value: f64) -> Velocity { Velocity::from_feet_per_minute(value) }
    const fn velocity_feet_per_minute(it: Velocity) -> f64 { Velocity::feet_per_minute(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Velocity>() };
}

mod select {
    use belt_select::*;
    use belt_select::{geometry as _, Angle as _, Length as _, ParseQuantityError as _, Speed as _, Velocity as _};

    fn fields_of_basic_rating(BasicRating { line, teeth, speed, width, power, rating, fault, warnings, steps, .. }: &BasicRating) {
        let _: &Line = line;
        let _: &u32 = teeth;
        let _: &belt_geometry::Speed = speed;
        let _: &Option<belt_geometry::Length> = width;
        let _: &Option<Power> = power;
        let _: &RatingSource = rating;
        let _: &Option<Reason> = fault;
        let _: &Vec<Warning> = warnings;
        let _: &Vec<Step> = steps;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<BasicRating>() };

    const fn catalogs_built_in() -> Catalogs { Catalogs::built_in() }
    const fn catalogs_library(it: Catalogs) -> &'static belt_tables::Library { Catalogs::library(it) }
    fn catalogs_lines(it: Catalogs) -> impl Iterator<Item = Line> { Catalogs::lines(it) }
    fn catalogs_line(it: Catalogs, id: &str) -> Result<Line, Error> { Catalogs::line(it, id) }
    fn catalogs_profile(it: Catalogs, name: &str) -> Result<belt_geometry::Profile, Error> { Catalogs::profile(it, name) }
    fn catalogs_machines(it: Catalogs) -> impl Iterator<Item = Term> { Catalogs::machines(it) }
    fn catalogs_motors(it: Catalogs) -> impl Iterator<Item = Term> { Catalogs::motors(it) }
    fn catalogs_diagnose(it: Catalogs, query: &str) -> Vec<Symptom> { Catalogs::diagnose(it, query) }
    fn catalogs_check(it: Catalogs, duty: &Duty, drive: &Drive) -> Result<Design, Error> { Catalogs::check(it, duty, drive) }
    fn catalogs_pulley_pair(it: Catalogs, profile: belt_geometry::Profile, teeth: [u32; 2]) -> Result<belt_geometry::PulleyPair, Error> { Catalogs::pulley_pair(it, profile, teeth) }
    fn catalogs_belts_near(it: Catalogs, profile: belt_geometry::Profile, teeth: [u32; 2], centre: Centre) -> Result<Vec<Fit>, Error> { Catalogs::belts_near(it, profile, teeth, centre) }
    fn catalogs_fits(it: Catalogs, request: &FitRequest) -> Result<Vec<Fit>, Error> { Catalogs::fits(it, request) }
    fn catalogs_analyse(it: Catalogs, request: &LayoutRequest) -> Result<LayoutAnalysis, Error> { Catalogs::analyse(it, request) }
    fn catalogs_select_axis(it: Catalogs, axis: &Axis) -> Result<AxisSelection, Error> { Catalogs::select_axis(it, axis) }
    fn catalogs_read_marking(it: Catalogs, text: &str) -> Result<Marking, Error> { Catalogs::read_marking(it, text) }
    fn catalogs_select(it: Catalogs, request: &Request) -> Result<Selection, Error> { Catalogs::select(it, request) }
    const _: () = { const fn has<T: Clone + Copy + Default + From<&'static belt_tables::Library> + Send + Sync + std::fmt::Debug>() {} has::<Catalogs>() };

    fn fields_of_term(Term { id, description, .. }: &Term) {
        let _: &&'static str = id;
        let _: &&'static str = description;
    }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Term>() };

    fn centre_near(nominal: belt_geometry::Length) -> Centre { Centre::near(nominal) }
    fn centre_around(nominal: belt_geometry::Length, tolerance: belt_geometry::Length) -> Centre { Centre::around(nominal, tolerance) }
    fn centre_between(min: belt_geometry::Length, max: belt_geometry::Length) -> Centre { Centre::between(min, max) }
    fn centre_min(it: Centre) -> belt_geometry::Length { Centre::min(it) }
    fn centre_nominal(it: Centre) -> belt_geometry::Length { Centre::nominal(it) }
    fn centre_max(it: Centre) -> belt_geometry::Length { Centre::max(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Centre>() };

    fn fields_of_design(Design { line, belt, belt_teeth, length, width, driver_teeth, driven_teeth, ratio, driver_speed, driven_speed, belt_speed, centre, span, wrap, teeth_in_mesh, power, service_factor, design_power, rated_power, margin, ok, oversized, rating, stock, driver_pulley, driven_pulley, installation, tension, shaft_load, shaft_load_max, faults, warnings, .. }: &Design) {
        let _: &Line = line;
        let _: &String = belt;
        let _: &u32 = belt_teeth;
        let _: &belt_geometry::Length = length;
        let _: &belt_geometry::Length = width;
        let _: &u32 = driver_teeth;
        let _: &u32 = driven_teeth;
        let _: &f64 = ratio;
        let _: &belt_geometry::Speed = driver_speed;
        let _: &belt_geometry::Speed = driven_speed;
        let _: &belt_geometry::Velocity = belt_speed;
        let _: &belt_geometry::Length = centre;
        let _: &belt_geometry::Length = span;
        let _: &belt_geometry::Angle = wrap;
        let _: &f64 = teeth_in_mesh;
        let _: &Power = power;
        let _: &f64 = service_factor;
        let _: &Power = design_power;
        let _: &Option<Power> = rated_power;
        let _: &Option<f64> = margin;
        let _: &bool = ok;
        let _: &bool = oversized;
        let _: &RatingSource = rating;
        let _: &Availability = stock;
        let _: &Pulley = driver_pulley;
        let _: &Pulley = driven_pulley;
        let _: &Installation = installation;
        let _: &Option<Tension> = tension;
        let _: &Option<Force> = shaft_load;
        let _: &Option<Force> = shaft_load_max;
        let _: &Vec<Reason> = faults;
        let _: &Vec<Warning> = warnings;
    }
    fn design_steps(it: &Design) -> Vec<Step> { Design::steps(it) }
    fn design_conditions(it: &Design) -> String { Design::conditions(it) }
    fn design_rated_power_at(it: &Design, speed: belt_geometry::Speed) -> Option<Power> { Design::rated_power_at(it, speed) }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Design>() };

    fn fields_of_symptom(Symptom { id, symptom, causes, remedies, .. }: &Symptom) {
        let _: &&'static str = id;
        let _: &&'static str = symptom;
        let _: &Vec<&'static str> = causes;
        let _: &Vec<&'static str> = remedies;
    }
    const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Symptom>() };

    fn drive_new(line: Line, teeth: [u32; 2], belt_teeth: u32, width: belt_geometry::Length) -> Drive { Drive::new(line, teeth, belt_teeth, width) }
    fn drive_from_reading(reading: &Reading, teeth: [u32; 2]) -> Result<Drive, Error> { Drive::from_reading(reading, teeth) }
    fn drive_shafts(it: Drive, driver: Option<belt_geometry::Length>, driven: Option<belt_geometry::Length>) -> Drive { Drive::shafts(it, driver, driven) }
    fn drive_basic_rating(it: Drive, rating: Power) -> Drive { Drive::basic_rating(it, rating) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Drive>() };

    fn duty_new(load: impl Into<Load>, speed: belt_geometry::Speed, service: Service) -> Duty { Duty::new(load, speed, service) }
    fn duty_idler(it: Duty, idler: Idler) -> Duty { Duty::idler(it, idler) }
    fn duty_starts_per_day(it: Duty, starts: u32) -> Duty { Duty::starts_per_day(it, starts) }
    fn duty_seasonal(it: Duty) -> Duty { Duty::seasonal(it) }
    fn duty_peak_torque(it: Duty, torque: Torque) -> Duty { Duty::peak_torque(it, torque) }
    fn duty_sudden_stop(it: Duty, inertia: Inertia, time: Time) -> Duty { Duty::sudden_stop(it, inertia, time) }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Duty>() };

    fn variants_of_idler(it: &Idler) { match it {
        Idler::SlackInside => {}
        Idler::SlackOutside => {}
        Idler::TightInside => {}
        Idler::TightOutside => {}
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Idler>() };

    fn variants_of_load(it: &Load) { match it {
        Load::Power(f0) => { let _: &Power = f0; }
        Load::Torque(f0) => { let _: &Torque = f0; }
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + From<Power> + From<Torque> + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Load>() };

    fn service_machine(machine: impl Into<String>, motor: impl Into<String>, hours: f64) -> Service { Service::machine(machine, motor, hours) }
    fn service_factor(factor: f64) -> Service { Service::factor(factor) }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Service>() };

    fn variants_of_error(it: &Error) { match it {
        Error::OutOfRange { input, value, min, max, unit, .. } => { let _: &&'static str = input; let _: &f64 = value; let _: &f64 = min; let _: &f64 = max; let _: &&'static str = unit; }
        Error::Unknown { input, name, suggestions, .. } => { let _: &&'static str = input; let _: &String = name; let _: &Vec<&'static str> = suggestions; }
        Error::Invalid { input, message, .. } => { let _: &&'static str = input; let _: &String = message; }
        Error::Geometry(f0) => { let _: &belt_geometry::GeometryError = f0; }
        _ => {}
    } }
    fn error_input(it: &Error) -> Option<&'static str> { Error::input(it) }
    fn error_unknown(input: &'static str, name: &str, known: impl IntoIterator<Item = &'static str>) -> Error { Error::unknown(input, name, known) }
    const _: () = { const fn has<T: Clone + From<belt_geometry::GeometryError> + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<Error>() };

    fn fields_of_source(Source { catalog, publisher, document, table, title, row, column, cell, borrowed, rebuilt, erratum, .. }: &Source) {
        let _: &&'static str = catalog;
        let _: &&'static str = publisher;
        let _: &&'static str = document;
        let _: &&'static str = table;
        let _: &&'static str = title;
        let _: &String = row;
        let _: &&'static str = column;
        let _: &String = cell;
        let _: &bool = borrowed;
        let _: &bool = rebuilt;
        let _: &Option<String> = erratum;
    }
    const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<Source>() };

    fn fields_of_step(Step { section, name, value, unit, formula, sources, assumption, .. }: &Step) {
        let _: &&'static str = section;
        let _: &String = name;
        let _: &f64 = value;
        let _: &&'static str = unit;
        let _: &String = formula;
        let _: &Vec<Source> = sources;
        let _: &Option<&'static str> = assumption;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<Step>() };

    fn fields_of_fit(Fit { teeth, ratio, belt_teeth, length, centre, belt_listed, pulleys_listed, .. }: &Fit) {
        let _: &[u32; 2] = teeth;
        let _: &f64 = ratio;
        let _: &u32 = belt_teeth;
        let _: &belt_geometry::Length = length;
        let _: &belt_geometry::Length = centre;
        let _: &bool = belt_listed;
        let _: &bool = pulleys_listed;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Fit>() };

    fn fit_request_new(profile: belt_geometry::Profile, ratio: f64, centre: Centre) -> FitRequest { FitRequest::new(profile, ratio, centre) }
    fn fit_request_ratio_tolerance(it: FitRequest, fraction: f64) -> FitRequest { FitRequest::ratio_tolerance(it, fraction) }
    fn fit_request_teeth(it: FitRequest, min: Option<u32>, max: Option<u32>) -> FitRequest { FitRequest::teeth(it, min, max) }
    fn fit_request_listed_only(it: FitRequest) -> FitRequest { FitRequest::listed_only(it) }
    fn fit_request_limit(it: FitRequest, limit: usize) -> FitRequest { FitRequest::limit(it, limit) }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<FitRequest>() };

    fn fields_of_installation(Installation { inward, over_flanges, outward, length_tolerance, width_plus, width_minus, misalignment, .. }: &Installation) {
        let _: &Option<belt_geometry::Length> = inward;
        let _: &Option<belt_geometry::Length> = over_flanges;
        let _: &Option<belt_geometry::Length> = outward;
        let _: &Option<belt_geometry::Length> = length_tolerance;
        let _: &Option<belt_geometry::Length> = width_plus;
        let _: &Option<belt_geometry::Length> = width_minus;
        let _: &Option<f64> = misalignment;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Installation>() };

    fn installed_belt_new(span: belt_geometry::Length) -> InstalledBelt { InstalledBelt::new(span) }
    fn installed_belt_line(it: InstalledBelt, line: Line, width: belt_geometry::Length) -> InstalledBelt { InstalledBelt::line(it, line, width) }
    fn installed_belt_length(it: InstalledBelt, length: belt_geometry::Length) -> InstalledBelt { InstalledBelt::length(it, length) }
    fn installed_belt_mass(it: InstalledBelt, mass: MassPerLength) -> InstalledBelt { InstalledBelt::mass(it, mass) }
    fn installed_belt_load(it: InstalledBelt, load: impl Into<Load>, speed: belt_geometry::Speed, driver_teeth: u32) -> InstalledBelt { InstalledBelt::load(it, load, speed, driver_teeth) }
    fn installed_belt_target(it: InstalledBelt, min: Force, max: Force) -> InstalledBelt { InstalledBelt::target(it, min, max) }
    fn installed_belt_check(it: &InstalledBelt, measurement: Option<Measurement>) -> Result<TensionCheck, Error> { InstalledBelt::check(it, measurement) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<InstalledBelt>() };

    fn variants_of_measurement(it: &Measurement) { match it {
        Measurement::Frequency(f0) => { let _: &Frequency = f0; }
        Measurement::Force(f0) => { let _: &Force = f0; }
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Measurement>() };

    fn fields_of_tension_check(TensionCheck { span, mass, target, floor, measured, verdict, warnings, .. }: &TensionCheck) {
        let _: &belt_geometry::Length = span;
        let _: &Option<MassPerLength> = mass;
        let _: &Option<Tension> = target;
        let _: &Option<Tension> = floor;
        let _: &Option<Force> = measured;
        let _: &Option<Verdict> = verdict;
        let _: &Vec<Warning> = warnings;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<TensionCheck>() };

    fn variants_of_verdict(it: &Verdict) { match it {
        Verdict::Tighten => {}
        Verdict::Right => {}
        Verdict::Slacken => {}
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<Verdict>() };

    fn fields_of_belt_setting(BeltSetting { belt_teeth, length, listed, position, arm, tighten, slacken, .. }: &BeltSetting) {
        let _: &u32 = belt_teeth;
        let _: &belt_geometry::Length = length;
        let _: &bool = listed;
        let _: &belt_geometry::Point = position;
        let _: &Option<belt_geometry::Angle> = arm;
        let _: &belt_geometry::Length = tighten;
        let _: &belt_geometry::Length = slacken;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<BeltSetting>() };

    fn fields_of_layout_analysis(LayoutAnalysis { line, pitch, length, belt_teeth, pulleys, spans, belts, loads, ok, warnings, path, travel, .. }: &LayoutAnalysis) {
        let _: &Option<Line> = line;
        let _: &belt_geometry::Length = pitch;
        let _: &belt_geometry::Length = length;
        let _: &f64 = belt_teeth;
        let _: &Vec<LayoutPulley> = pulleys;
        let _: &Vec<LayoutSpan> = spans;
        let _: &Vec<BeltSetting> = belts;
        let _: &Option<LayoutLoads> = loads;
        let _: &bool = ok;
        let _: &Vec<Warning> = warnings;
        let _: &belt_geometry::BeltPath = path;
        let _: &Vec<belt_geometry::Point> = travel;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<LayoutAnalysis>() };

    fn fields_of_layout_loads(LayoutLoads { width, rotation, belt_speed, service_factor, installed_tension, .. }: &LayoutLoads) {
        let _: &belt_geometry::Length = width;
        let _: &Rotation = rotation;
        let _: &belt_geometry::Velocity = belt_speed;
        let _: &f64 = service_factor;
        let _: &Option<Force> = installed_tension;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<LayoutLoads>() };

    fn fields_of_layout_pulley(LayoutPulley { name, centre, side, teeth, diameter, wrap, teeth_in_mesh, speed, power, design_power, rated_power, shaft_load, faults, .. }: &LayoutPulley) {
        let _: &String = name;
        let _: &belt_geometry::Point = centre;
        let _: &belt_geometry::Side = side;
        let _: &Option<u32> = teeth;
        let _: &belt_geometry::Length = diameter;
        let _: &belt_geometry::Angle = wrap;
        let _: &Option<f64> = teeth_in_mesh;
        let _: &Option<belt_geometry::Speed> = speed;
        let _: &Option<Power> = power;
        let _: &Option<Power> = design_power;
        let _: &Option<Power> = rated_power;
        let _: &Option<ShaftLoad> = shaft_load;
        let _: &Vec<Reason> = faults;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<LayoutPulley>() };

    fn layout_request_new(layout: belt_geometry::Layout) -> LayoutRequest { LayoutRequest::new(layout) }
    fn layout_request_name(it: LayoutRequest, pulley: usize, name: impl Into<String>) -> LayoutRequest { LayoutRequest::name(it, pulley, name) }
    fn layout_request_line(it: LayoutRequest, line: Line) -> LayoutRequest { LayoutRequest::line(it, line) }
    fn layout_request_width(it: LayoutRequest, width: belt_geometry::Length) -> LayoutRequest { LayoutRequest::width(it, width) }
    fn layout_request_moving(it: LayoutRequest, pulley: usize, travel: belt_geometry::Travel) -> LayoutRequest { LayoutRequest::moving(it, pulley, travel) }
    fn layout_request_belts(it: LayoutRequest, teeth: impl IntoIterator<Item = u32>) -> LayoutRequest { LayoutRequest::belts(it, teeth) }
    fn layout_request_driver(it: LayoutRequest, pulley: usize, speed: belt_geometry::Speed, service: Service) -> LayoutRequest { LayoutRequest::driver(it, pulley, speed, service) }
    fn layout_request_load(it: LayoutRequest, pulley: usize, load: impl Into<Load>) -> LayoutRequest { LayoutRequest::load(it, pulley, load) }
    fn layout_request_rotation(it: LayoutRequest, rotation: Rotation) -> LayoutRequest { LayoutRequest::rotation(it, rotation) }
    fn layout_request_tension(it: LayoutRequest, tension: Force) -> LayoutRequest { LayoutRequest::tension(it, tension) }
    fn layout_request_basic_rating(it: LayoutRequest, pulley: usize, rating: Power) -> LayoutRequest { LayoutRequest::basic_rating(it, pulley, rating) }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<LayoutRequest>() };

    fn fields_of_layout_span(LayoutSpan { length, tension, target, .. }: &LayoutSpan) {
        let _: &belt_geometry::Length = length;
        let _: &Option<Force> = tension;
        let _: &Option<Tension> = target;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<LayoutSpan>() };

    fn variants_of_rotation(it: &Rotation) { match it {
        Rotation::Clockwise => {}
        Rotation::Anticlockwise => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<Rotation>() };

    fn fields_of_shaft_load(ShaftLoad { x, y, total, direction, .. }: &ShaftLoad) {
        let _: &Force = x;
        let _: &Force = y;
        let _: &Force = total;
        let _: &belt_geometry::Angle = direction;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<ShaftLoad>() };

    fn line_capacity(it: Line, speed: belt_geometry::Speed) -> Option<[Power; 2]> { Line::capacity(it, speed) }
    fn line_basic_rating(it: Line, teeth: u32, speed: belt_geometry::Speed, width: Option<belt_geometry::Length>) -> Result<BasicRating, Error> { Line::basic_rating(it, teeth, speed, width) }
    fn line_id(it: Line) -> &'static str { Line::id(it) }
    fn line_name(it: Line) -> &'static str { Line::name(it) }
    fn line_catalog(it: Line) -> &'static str { Line::catalog(it) }
    fn line_profile(it: Line) -> belt_geometry::Profile { Line::profile(it) }
    fn line_material(it: Line) -> Option<&'static str> { Line::material(it) }
    fn line_is_double_sided(it: Line) -> bool { Line::is_double_sided(it) }
    fn line_note(it: Line) -> Option<&'static str> { Line::note(it) }
    fn line_rating_source(it: Line) -> RatingSource { Line::rating_source(it) }
    fn line_widths(it: Line) -> Vec<belt_geometry::Length> { Line::widths(it) }
    fn line_reference_width(it: Line) -> Option<belt_geometry::Length> { Line::reference_width(it) }
    fn line_listed_belts(it: Line) -> Vec<u32> { Line::listed_belts(it) }
    fn line_listed_pulleys(it: Line) -> Vec<u32> { Line::listed_pulleys(it) }
    fn line_part_number(it: Line, teeth: u32, width: belt_geometry::Length) -> String { Line::part_number(it, teeth, width) }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<Line>() };

    fn variants_of_rating_source(it: &RatingSource) { match it {
        RatingSource::Own => {}
        RatingSource::Borrowed => {}
        RatingSource::Given => {}
        RatingSource::None => {}
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash>() {} has::<RatingSource>() };

    fn axis_new(mass: Mass, acceleration: Acceleration, speed: belt_geometry::Velocity, travel: belt_geometry::Length, service: Service) -> Axis { Axis::new(mass, acceleration, speed, travel, service) }
    fn axis_friction(it: Axis, coefficient: f64) -> Axis { Axis::friction(it, coefficient) }
    fn axis_incline(it: Axis, incline: belt_geometry::Angle) -> Axis { Axis::incline(it, incline) }
    fn axis_carriage(it: Axis, length: belt_geometry::Length) -> Axis { Axis::carriage(it, length) }
    fn axis_catalog(it: Axis, id: impl Into<String>) -> Axis { Axis::catalog(it, id) }
    fn axis_line(it: Axis, id: impl Into<String>) -> Axis { Axis::line(it, id) }
    fn axis_double_sided(it: Axis) -> Axis { Axis::double_sided(it) }
    fn axis_strict(it: Axis) -> Axis { Axis::strict(it) }
    fn axis_stock(it: Axis, stock: Stock) -> Axis { Axis::stock(it, stock) }
    fn axis_max_diameter(it: Axis, diameter: belt_geometry::Length) -> Axis { Axis::max_diameter(it, diameter) }
    fn axis_max_width(it: Axis, width: belt_geometry::Length) -> Axis { Axis::max_width(it, width) }
    fn axis_limit(it: Axis, limit: usize) -> Axis { Axis::limit(it, limit) }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Axis>() };

    fn fields_of_axis_design(AxisDesign { motor_torque, travel_per_turn, design, .. }: &AxisDesign) {
        let _: &Torque = motor_torque;
        let _: &belt_geometry::Length = travel_per_turn;
        let _: &Design = design;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<AxisDesign>() };

    fn fields_of_axis_selection(AxisSelection { effective_tension, power, designs, rejected, warnings, .. }: &AxisSelection) {
        let _: &Force = effective_tension;
        let _: &Power = power;
        let _: &Vec<AxisDesign> = designs;
        let _: &Vec<Rejection> = rejected;
        let _: &Vec<Warning> = warnings;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<AxisSelection>() };

    fn fields_of_marking(Marking { readings, warnings, .. }: &Marking) {
        let _: &Vec<Reading> = readings;
        let _: &Vec<Warning> = warnings;
    }
    fn marking_only(it: &Marking) -> Result<&Reading, Error> { Marking::only(it) }
    fn marking_of_line(it: Marking, line: Line) -> Result<Marking, Error> { Marking::of_line(it, line) }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Marking>() };

    fn variants_of_part_kind(it: &PartKind) { match it {
        PartKind::Belt => {}
        PartKind::Pulley => {}
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + Eq + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<PartKind>() };

    fn fields_of_reading(Reading { kind, profile, pitch, teeth, length, width, double_sided, lines, names_line, basis, .. }: &Reading) {
        let _: &PartKind = kind;
        let _: &&'static str = profile;
        let _: &belt_geometry::Length = pitch;
        let _: &Option<u32> = teeth;
        let _: &Option<belt_geometry::Length> = length;
        let _: &Option<belt_geometry::Length> = width;
        let _: &bool = double_sided;
        let _: &Vec<Line> = lines;
        let _: &bool = names_line;
        let _: &&'static str = basis;
    }
    fn reading_line(it: &Reading) -> Result<Line, Error> { Reading::line(it) }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<Reading>() };

    fn fields_of_bore(Bore { diameter, bush_part, keyway_width, keyway_depth, shallow_key, .. }: &Bore) {
        let _: &belt_geometry::Length = diameter;
        let _: &Option<String> = bush_part;
        let _: &Option<belt_geometry::Length> = keyway_width;
        let _: &Option<belt_geometry::Length> = keyway_depth;
        let _: &bool = shallow_key;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Bore>() };

    fn fields_of_pulley(Pulley { part, kind, teeth, pitch_diameter, outside_diameter, flange_diameter, bush, min_bore, max_bore, bore, .. }: &Pulley) {
        let _: &Option<String> = part;
        let _: &Option<String> = kind;
        let _: &u32 = teeth;
        let _: &belt_geometry::Length = pitch_diameter;
        let _: &Option<belt_geometry::Length> = outside_diameter;
        let _: &Option<belt_geometry::Length> = flange_diameter;
        let _: &Option<String> = bush;
        let _: &Option<belt_geometry::Length> = min_bore;
        let _: &Option<belt_geometry::Length> = max_bore;
        let _: &Option<Bore> = bore;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Pulley>() };

    fn variants_of_reason(it: &Reason) { match it {
        Reason::NoRating => {}
        Reason::NotStrict => {}
        Reason::NotInStock => {}
        Reason::NoServiceFactor => {}
        Reason::TooWide { narrowest, .. } => { let _: &belt_geometry::Length = narrowest; }
        Reason::Ratio { nearest, .. } => { let _: &[u32; 2] = nearest; }
        Reason::PulleyTooLarge { teeth, diameter, .. } => { let _: &u32 = teeth; let _: &belt_geometry::Length = diameter; }
        Reason::TooFewTeeth { teeth, min, speed, .. } => { let _: &u32 = teeth; let _: &u32 = min; let _: &belt_geometry::Speed = speed; }
        Reason::TooFastForAnyPulley { speed, max, .. } => { let _: &belt_geometry::Speed = speed; let _: &belt_geometry::Speed = max; }
        Reason::BeltTooFast { speed, limit, .. } => { let _: &belt_geometry::Velocity = speed; let _: &belt_geometry::Velocity = limit; }
        Reason::TeethOutsideTable { teeth, min, max, .. } => { let _: &u32 = teeth; let _: &u32 = min; let _: &u32 = max; }
        Reason::TooFastForTable { teeth, speed, max, .. } => { let _: &u32 = teeth; let _: &belt_geometry::Speed = speed; let _: &belt_geometry::Speed = max; }
        Reason::UnratedCell { teeth, speed, .. } => { let _: &u32 = teeth; let _: &belt_geometry::Speed = speed; }
        Reason::NoWidthFactor { width, .. } => { let _: &belt_geometry::Length = width; }
        Reason::NoCommonWidth { teeth, .. } => { let _: &[u32; 2] = teeth; }
        Reason::Bore { teeth, shaft, nearest, .. } => { let _: &u32 = teeth; let _: &belt_geometry::Length = shaft; let _: &belt_geometry::Length = nearest; }
        Reason::Centre { teeth, belt_teeth, length, nearest, .. } => { let _: &[u32; 2] = teeth; let _: &u32 = belt_teeth; let _: &belt_geometry::Length = length; let _: &belt_geometry::Length = nearest; }
        Reason::NoBeltLongEnough { teeth, .. } => { let _: &[u32; 2] = teeth; }
        Reason::LengthOutsideTable { length, limit, .. } => { let _: &belt_geometry::Length = length; let _: &belt_geometry::Length = limit; }
        Reason::TooFewInMesh { teeth_in_mesh, .. } => { let _: &u32 = teeth_in_mesh; }
        Reason::TooWeak { teeth, width, rated, needed, .. } => { let _: &[u32; 2] = teeth; let _: &belt_geometry::Length = width; let _: &Power = rated; let _: &Power = needed; }
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<Reason>() };

    fn fields_of_rejection(Rejection { line, reason, .. }: &Rejection) {
        let _: &Line = line;
        let _: &Reason = reason;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Rejection>() };

    fn request_new(duty: Duty, ratio: f64, centre: Centre) -> Request { Request::new(duty, ratio, centre) }
    fn request_ratio_tolerance(it: Request, fraction: f64) -> Request { Request::ratio_tolerance(it, fraction) }
    fn request_shafts(it: Request, driver: Option<belt_geometry::Length>, driven: Option<belt_geometry::Length>) -> Request { Request::shafts(it, driver, driven) }
    fn request_sort(it: Request, sort: Sort) -> Request { Request::sort(it, sort) }
    fn request_catalog(it: Request, id: impl Into<String>) -> Request { Request::catalog(it, id) }
    fn request_line(it: Request, id: impl Into<String>) -> Request { Request::line(it, id) }
    fn request_double_sided(it: Request) -> Request { Request::double_sided(it) }
    fn request_strict(it: Request) -> Request { Request::strict(it) }
    fn request_stock(it: Request, stock: Stock) -> Request { Request::stock(it, stock) }
    fn request_max_diameter(it: Request, diameter: belt_geometry::Length) -> Request { Request::max_diameter(it, diameter) }
    fn request_max_width(it: Request, width: belt_geometry::Length) -> Request { Request::max_width(it, width) }
    fn request_limit(it: Request, limit: usize) -> Request { Request::limit(it, limit) }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Request>() };

    fn fields_of_selection(Selection { designs, rejected, .. }: &Selection) {
        let _: &Vec<Design> = designs;
        let _: &Vec<Rejection> = rejected;
    }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Selection>() };

    fn variants_of_sort(it: &Sort) { match it {
        Sort::Best => {}
        Sort::Ratio => {}
        Sort::Centre => {}
        Sort::Size => {}
        Sort::Margin => {}
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Sort>() };

    fn variants_of_availability(it: &Availability) { match it {
        Availability::Listed => {}
        Availability::ListedElsewhere => {}
        Availability::Unlisted => {}
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash>() {} has::<Availability>() };

    fn stock_new() -> Stock { Stock::new() }
    fn stock_add_belt(it: &mut Stock, line: Line, teeth: u32, width: Option<belt_geometry::Length>) -> Result<(), Error> { Stock::add_belt(it, line, teeth, width) }
    fn stock_add_pulley(it: &mut Stock, line: Line, teeth: u32, width: Option<belt_geometry::Length>) -> Result<(), Error> { Stock::add_pulley(it, line, teeth, width) }
    fn stock_add(it: &mut Stock, reading: &Reading) -> Result<(), Error> { Stock::add(it, reading) }
    const _: () = { const fn has<T: Clone + Default + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Stock>() };

    fn fields_of_tension(Tension { min, max, deflection, force_min, force_max, frequency_min, frequency_max, .. }: &Tension) {
        let _: &Force = min;
        let _: &Force = max;
        let _: &Option<belt_geometry::Length> = deflection;
        let _: &Option<Force> = force_min;
        let _: &Option<Force> = force_max;
        let _: &Option<Frequency> = frequency_min;
        let _: &Option<Frequency> = frequency_max;
    }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug>() {} has::<Tension>() };

    const fn acceleration_from_metres_per_second_squared(value: f64) -> Acceleration { Acceleration::from_metres_per_second_squared(value) }
    const fn acceleration_metres_per_second_squared(it: Acceleration) -> f64 { Acceleration::metres_per_second_squared(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Acceleration>() };

    const fn force_from_newtons(value: f64) -> Force { Force::from_newtons(value) }
    const fn force_newtons(it: Force) -> f64 { Force::newtons(it) }
    const fn force_from_lbf(value: f64) -> Force { Force::from_lbf(value) }
    const fn force_lbf(it: Force) -> f64 { Force::lbf(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Force>() };

    const fn frequency_from_hz(value: f64) -> Frequency { Frequency::from_hz(value) }
    const fn frequency_hz(it: Frequency) -> f64 { Frequency::hz(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Frequency>() };

    const fn inertia_from_kg_m2(value: f64) -> Inertia { Inertia::from_kg_m2(value) }
    const fn inertia_kg_m2(it: Inertia) -> f64 { Inertia::kg_m2(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Inertia>() };

    const fn mass_from_kg(value: f64) -> Mass { Mass::from_kg(value) }
    const fn mass_kg(it: Mass) -> f64 { Mass::kg(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Mass>() };

    const fn mass_per_length_from_kg_per_metre(value: f64) -> MassPerLength { MassPerLength::from_kg_per_metre(value) }
    const fn mass_per_length_kg_per_metre(it: MassPerLength) -> f64 { MassPerLength::kg_per_metre(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<MassPerLength>() };

    const fn power_from_kw(value: f64) -> Power { Power::from_kw(value) }
    const fn power_kw(it: Power) -> f64 { Power::kw(it) }
    const fn power_from_hp(value: f64) -> Power { Power::from_hp(value) }
    const fn power_hp(it: Power) -> f64 { Power::hp(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Power>() };

    const fn time_from_seconds(value: f64) -> Time { Time::from_seconds(value) }
    const fn time_seconds(it: Time) -> f64 { Time::seconds(it) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Time>() };

    const fn torque_from_nm(value: f64) -> Torque { Torque::from_nm(value) }
    const fn torque_nm(it: Torque) -> f64 { Torque::nm(it) }
    const fn torque_from_lbf_in(value: f64) -> Torque { Torque::from_lbf_in(value) }
    const fn torque_lbf_in(it: Torque) -> f64 { Torque::lbf_in(it) }
    fn torque_at(it: Torque, speed: belt_geometry::Speed) -> Power { Torque::at(it, speed) }
    const _: () = { const fn has<T: Clone + Copy + PartialEq + PartialOrd + Send + Sync + serde::Serialize + serde::de::DeserializeOwned + std::fmt::Debug + std::fmt::Display + std::str::FromStr>() {} has::<Torque>() };

    fn variants_of_warning(it: &Warning) { match it {
        Warning::Borrowed { figures, publisher, .. } => { let _: &Vec<&'static str> = figures; let _: &&'static str = publisher; }
        Warning::Note(f0) => { let _: &&'static str = f0; }
        Warning::Completed(f0) => { let _: &&'static str = f0; }
        Warning::LineAssumed(f0) => { let _: &Line = f0; }
        Warning::GivenRating { width, .. } => { let _: &belt_geometry::Length = width; }
        Warning::MachineStandIn { machine, row, .. } => { let _: &&'static str = machine; let _: &String = row; }
        Warning::MotorStandIn { motor, column, .. } => { let _: &&'static str = motor; let _: &&'static str = column; }
        Warning::LowServiceFactor => {}
        Warning::PeakNotGiven => {}
        Warning::PeakAboveRating { peak, .. } => { let _: &Power = peak; }
        Warning::InputUnused { input, .. } => { let _: &&'static str = input; }
        Warning::CoarseRating { percent, .. } => { let _: &f64 = percent; }
        Warning::CorrectedRating => {}
        Warning::TorqueHeld { lowest, .. } => { let _: &belt_geometry::Speed = lowest; }
        Warning::BeyondPulleyLimit(f0) => { let _: &Reason = f0; }
        Warning::FewInMesh { teeth_in_mesh, factor, .. } => { let _: &u32 = teeth_in_mesh; let _: &f64 = factor; }
        Warning::HighSpeed { speed, threshold, .. } => { let _: &belt_geometry::Velocity = speed; let _: &belt_geometry::Velocity = threshold; }
        Warning::ListedElsewhere => {}
        Warning::Unlisted => {}
        Warning::RodPulley => {}
        Warning::BoreUnconfirmed => {}
        Warning::NoFlanges => {}
        Warning::LongSpan => {}
        Warning::PolyChainIdler => {}
        Warning::PolyChainBackIdler => {}
        Warning::SmallIdler { diameter, min, .. } => { let _: &belt_geometry::Length = diameter; let _: &belt_geometry::Length = min; }
        Warning::NotPrinted(f0) => { let _: &&'static str = f0; }
        Warning::SlackSpan => {}
        Warning::TensionOutsideRange { min, max, .. } => { let _: &Force = min; let _: &Force = max; }
        Warning::TensionFloor => {}
        Warning::LengthAssumed => {}
        Warning::OffsetUnknown(f0) => { let _: &belt_geometry::Side = f0; }
        Warning::NeedsDoubleSided => {}
        Warning::ManyPulleys => {}
        Warning::RotationAssumed => {}
        Warning::SpeedNotReached => {}
        Warning::AxisStiffness => {}
        Warning::OtherPath(f0) => { let _: &belt_geometry::Length = f0; }
        Warning::OffTravel => {}
        Warning::SamePitch(f0) => { let _: &Vec<&'static str> = f0; }
        Warning::AtPulley(f0, f1) => { let _: &String = f0; let _: &Box<Warning> = f1; }
        _ => {}
    } }
    const _: () = { const fn has<T: Clone + PartialEq + Send + Sync + serde::Serialize + std::fmt::Debug + std::fmt::Display>() {} has::<Warning>() };
}

mod catalog {
    use belt_catalog::*;
    fn call_canonical_files(root: &std::path::Path) -> Result<Vec<(std::path::PathBuf, String)>, Faults> { belt_catalog::canonical_files(root) }

    fn fields_of_fault(Fault { path, line, column, message, help, .. }: &Fault) {
        let _: &std::path::PathBuf = path;
        let _: &u64 = line;
        let _: &usize = column;
        let _: &String = message;
        let _: &String = help;
    }
    const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug + std::fmt::Display>() {} has::<Fault>() };

    fn faults_as_slice(it: &Faults) -> &[Fault] { Faults::as_slice(it) }
    const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<Faults>() };
    fn call_extend(base: &belt_tables::Library, folder: &std::path::Path) -> Result<&'static belt_tables::Library, Faults> { belt_catalog::extend(base, folder) }
    fn call_load(root: &std::path::Path) -> Result<&'static belt_tables::Library, Faults> { belt_catalog::load(root) }

    const _: () = { const fn has<T: Clone + Eq + From<std::io::Error> + PartialEq + Send + Sync + std::error::Error + std::fmt::Debug + std::fmt::Display>() {} has::<ReadError>() };

    fn fields_of_row(Row { line, cells, .. }: &Row) {
        let _: &u64 = line;
        let _: &Vec<String> = cells;
    }
    const _: () = { const fn has<T: Clone + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Row>() };

    fn rows_open<R: std::io::Read + std::io::Seek>(source: R, is_headings: impl Fn(&[String], &[String]) -> bool) -> Result<Option<Rows<R>>, ReadError> { Rows::open(source, is_headings) }
    fn rows_headings<R: std::io::Read + std::io::Seek>(it: &Rows<R>) -> &Row { Rows::headings(it) }
    fn rows_guessed_encoding<R: std::io::Read + std::io::Seek>(it: &Rows<R>) -> Option<&'static str> { Rows::guessed_encoding(it) }
    fn rows_plain_numbers<R: std::io::Read + std::io::Seek>(it: &Rows<R>, cell: &str) -> Result<String, ReadError> { Rows::plain_numbers(it, cell) }
    fn call_decode(bytes: &[u8]) -> Result<(String, Option<&'static str>), ReadError> { belt_catalog::decode(bytes) }
    fn read_format() -> &'static u32 { &FORMAT }
    fn read_template() -> &'static &'static [(&'static str, &'static str)] { &TEMPLATE }
}

mod report {
    use belt_report::*;
    fn call_selection_chart(lines: &[belt_select::Line], point: Option<(belt_geometry::Speed, belt_select::Power)>, units: Units) -> String { belt_report::selection_chart(lines, point, units) }

    fn drawing_of_design(design: &belt_select::Design, units: Units) -> Drawing { Drawing::of_design(design, units) }
    fn drawing_dxf(it: &Drawing) -> String { Drawing::dxf(it) }
    fn drawing_of_layout(analysis: &belt_select::LayoutAnalysis, units: Units) -> Drawing { Drawing::of_layout(analysis, units) }
    fn drawing_svg(it: &Drawing) -> String { Drawing::svg(it) }
    const _: () = { const fn has<T: Clone + Send + Sync + std::fmt::Debug>() {} has::<Drawing>() };
    fn call_sheet(design: &belt_select::Design, units: Units) -> String { belt_report::sheet(design, units) }
    fn use_text(it: &(impl Text + ?Sized)) -> String { it.text(Units::Metric) }
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<[belt_select::Line]>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<[belt_select::Term]>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<[&'static belt_tables::Table]>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<belt_tables::Catalog>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<belt_tables::Table>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<belt_select::Design>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<belt_select::Selection>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<belt_select::AxisSelection>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<[belt_select::Rejection]>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<[belt_select::Step]>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<belt_select::BasicRating>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<belt_geometry::OpenDrive>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<[belt_select::Fit]>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<belt_select::LayoutAnalysis>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<belt_select::TensionCheck>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<belt_select::Marking>() };
    const _: () = { const fn has<T: Text + ?Sized>() {} has::<[belt_select::Symptom]>() };

    fn variants_of_units(it: &Units) { match it {
        Units::Metric => {}
        Units::Inch => {}
        _ => {}
    } }
    fn units_length(it: Units, length: belt_geometry::Length) -> String { Units::length(it, length) }
    fn units_size(it: Units, length: belt_geometry::Length) -> String { Units::size(it, length) }
    fn units_power(it: Units, power: belt_select::Power) -> String { Units::power(it, power) }
    const _: () = { const fn has<T: Clone + Copy + Default + Eq + PartialEq + Send + Sync + std::fmt::Debug>() {} has::<Units>() };
}
