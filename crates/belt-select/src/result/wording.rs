//! What each warning says.

use std::fmt;

use belt_geometry::Side;
use belt_text::listed;

use crate::result::reason;
use crate::result::warning::{INERTIA, PEAK_TORQUE, Warning};
use crate::units::{Length, in_words};

/// The figures of [`Warning::Borrowed`] that are printed for each profile.
const BY_PROFILE: [&str; 5] = [
    "the rating",
    "the width factor",
    "the least teeth",
    "the tension",
    "the belt's mass",
];

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Borrowed { figures, publisher } => {
                let is_by_profile = figures.iter().any(|figure| BY_PROFILE.contains(figure));
                write!(f, "Borrowed from {publisher}'s tables{}: {}.", if is_by_profile { " for the same profile" } else { "" }, listed(figures, "and"))
            }
            Self::Note(note) => f.write_str(note),
            Self::Completed(catalog) => write!(f, "Your catalog `{catalog}` supplies some of this line's tables."),
            Self::LineAssumed(line) => write!(f, "The marking does not name the maker's line. These figures hold only if the belt is {}.", line.name()),
            Self::GivenRating { width } => write!(f, "The basic rating is the one given, taken to be for a width of {width} at this speed and pulley."),
            Self::MachineStandIn { machine, row } => write!(f, "The service factor table does not name {machine}; this row stands in: {row}."),
            Self::MotorStandIn { motor, column } => write!(f, "The service factor table does not name the motor {motor}; the column `{column}` stands in."),
            Self::LowServiceFactor => f.write_str("The service factor is below 1, so the design power is less than the load that it applies to."),
            Self::PeakNotGiven => f.write_str("A servo's peak is several times its rated torque, and none was given; give it, or state the peak as the load."),
            Self::PeakAboveRating { peak, is_start: true } => write!(f, "A start under load takes {}: the running load and the inertia's together. That is more than the belt's rating, and teeth may jump. Choose a stronger belt, or start more slowly.", in_words(*peak)),
            Self::PeakAboveRating { peak, .. } => write!(f, "The peak load, {}, is more than the belt's rating, and teeth may jump; choose a stronger belt or ask the maker.", in_words(*peak)),
            Self::InputUnused { input: input @ (PEAK_TORQUE | INERTIA) } => write!(f, "This design power takes no account of {input}, so our review asks that the rating equal that load, with no factor."),
            Self::InputUnused { input } => write!(f, "This design power takes no account of {input}; allow for that in the service factor."),
            Self::CoarseRating { percent } => write!(f, "The rating is printed with few digits: its last is {percent:.0} % of it."),
            Self::CorrectedRating => f.write_str("A misprinted or lost rating cell is used with its correction; the explanation gives the evidence."),
            Self::TorqueHeld { lowest } => write!(f, "The speed is below the rating table, so the torque at {lowest} is held."),
            Self::BeyondPulleyLimit(reason) => write!(f, "The table rates this pulley, but {reason}."),
            Self::FewInMesh { teeth_in_mesh, factor } => write!(f, "Too little wrap: with {teeth_in_mesh} teeth in mesh the rating is multiplied by {factor}."),
            Self::HighSpeed { speed, threshold } => write!(
                f,
                "The belt and pulley rims run at {speed:.1}, above {threshold}: use dynamically balanced pulleys, not stock ones, and ask the maker."
            ),
            Self::ListedElsewhere => f.write_str("Another maker, or a list from outside this catalog, has these sizes for the profile; confirm with your supplier that this line, in its own material, comes in them."),
            Self::Unlisted => f.write_str("Unlisted: no catalog here lists the belt, or a pulley, as stock in this size; confirm with your supplier."),
            Self::RodPulley => f.write_str("A pulley is listed only as toothed rod in this width, to be cut, bored and flanged."),
            Self::BoreUnconfirmed => f.write_str("No catalog here prints the largest bore, or the bush, for a shaft; confirm it with your supplier."),
            Self::NoFlanges => f.write_str("Neither pulley is flanged; fit two flanges to one, or one to each on opposite sides."),
            Self::LongSpan => f.write_str("The centre distance is long for the small pulley: align with care, and expect to flange both pulleys."),
            Self::PolyChainIdler => f.write_str("Gates has no idler factor: put an idler on the slack span, lock it in place, and make it no smaller than the smallest pulley."),
            Self::PolyChainBackIdler => f.write_str("Gates advises against a back idler on Poly Chain, as it shortens the belt's life."),
            Self::SmallIdler { diameter, min } => write!(f, "The idler is too small at {diameter:.1}; make it at least {min:.1}."),
            Self::NotPrinted(figures) => write!(f, "No catalog here prints {figures} for this belt."),
            Self::SlackSpan => f.write_str("The greatest pull is more than this tension holds taut, so teeth may jump; choose a wider belt or larger pulleys, or ask the maker for a higher tension."),
            Self::TensionOutsideRange { min, max } => write!(f, "The given tension is outside the maker's range, or ours where it has none, of {min:.1} to {max:.1}: less lets teeth jump, and more overloads the belt and bearings."),
            Self::TensionFloor => f.write_str("This belt's tension goes by its load, so the target may be far above these figures; give power, speed and teeth to find it."),
            Self::LengthAssumed => f.write_str("The deflection force assumes that the span is half the belt; give the belt's teeth to refine it."),
            Self::OffsetUnknown(side) => {
                let face = if *side == Side::Back { "back" } else { "tooth tips" };
                write!(f, "The belt's thickness is unknown, so a flat idler runs at the pitch line rather than at the {face}; the true belt is a little longer.")
            }
            Self::NeedsDoubleSided => f.write_str("A toothed pulley on the back needs a double-sided belt."),
            Self::ManyPulleys => f.write_str("The makers' ratings assume two pulleys; each further bend shortens the belt's life, so have the maker confirm this drive."),
            Self::RotationAssumed => f.write_str("The driver's rotation is not given, so each shaft and span has the greater load of the two directions."),
            Self::SpeedNotReached => f.write_str("The travel is too short to reach this speed and stop again; the belt is sized as if it did."),
            Self::AxisStiffness => f.write_str("These belts are endless and sized for strength alone. No catalog gives their stretch; for stiffness, design an open-ended belt."),
            Self::OtherPath(length) => write!(f, "The belt could also pass the other way round these pulleys, at {length:.2}; state the order's direction to choose."),
            Self::OffTravel => f.write_str("The moving pulley is not drawn on its travel, so the figures as drawn are for a place that it cannot reach."),
            Self::SamePitch(profiles) => write!(f, "Profiles of equal pitch do not interchange: this does not fit {}.", listed(profiles, "or")),
            Self::FewTeeth { teeth, min, publisher } => write!(f, "{publisher} asks for at least {min} teeth on this profile at this speed, and the pulley has {teeth}. It is rated, but may shorten the belt's life; ask the maker."),
            Self::LeastTeethEnded { min, max } => write!(f, "The table of least teeth ends at {max}, where it asks for {min}. This speed may need more; ask the maker."),
            Self::BaseSpeedAssumed => f.write_str("The speed is taken to be the spindle's base speed, where its torque is greatest. If it is a higher one, the belt is too weak; give the base speed and the power there."),
            Self::StartsAssumed => f.write_str("This maker's factor rises with the starts a day, and the fewest are assumed; give them, or a service factor that allows for them."),
            Self::PeakGoverns { peak, is_stop, margin } => write!(f, "The {} of {}, not the design power, sizes this belt; its margin over that is {:+} %.", reason::peak_name(*is_stop), in_words(*peak), libm::floor(margin * 100.0 + 1e-9)),
            Self::CannotBeFitted { gap, inward, is_estimate } => write_cramped(f, *gap, *inward, *is_estimate),
            Self::FitWithPulleys => f.write_str("The pulleys would meet before the belt could be lifted over their flanges; put it on together with a pulley."),
            Self::TravelTooShort(belts) => {
                let belts: Vec<String> = belts.iter().map(u32::to_string).collect();
                write!(f, "A belt of {} teeth cannot be fitted: the moving pulley cannot slacken it by the maker's allowance. Lengthen the travel, or choose a longer belt.", belts.join(" or "))
            },
            Self::MadeToOrder => f.write_str("A pulley is made only to order; ask for its price and delivery first."),
            Self::LittleWrap { teeth_in_mesh, full } => write!(f, "Too little wrap: with {teeth_in_mesh} teeth in mesh, not {full}, the belt may jump here if this pulley transmits torque; add wrap or teeth."),
            Self::UpperTension { from, min, max } => write!(f, "The maker's range is {min:.1} to {max:.1}, but below {from:.1} a span would go slack under the greatest pull; use the upper part, as shown."),
            Self::TensionDerived { pull } => write!(f, "The maker prints no tension for this belt and load, so this one is ours, from the greatest pull of {pull:.1}; use the maker's if you have it."),
            Self::WordsIgnored(words) => write!(f, "These words of the marking were ignored: {}.", belt_text::shorten(&words.join(" "))),
            Self::OnlyPremiumLines => f.write_str("The marking does not say that this is a premium belt, and an ordinary one is weaker than the lines shown. It is rated as one of them only if you name the line."),
            Self::TableUnread { role, why } => write!(f, "This line's `{role}` is not applied: {why}."),
            Self::FigureDoubted { value, table } => write!(f, "The {value} in your table `{table}` is used, and is doubtful; `belt catalog check` says why."),
            Self::StandardRating(standard) => write!(f, "The rating is that of the standard {standard} for an ordinary rubber and glass belt, not the maker's own."),
            Self::TypicalMass(publisher) => write!(f, "The belt's mass is borrowed by profile from {publisher}. It varies with make, and so does a tension by frequency; weigh the belt to be sure."),
            Self::BeyondTester { is_beyond_double, limit } => match is_beyond_double {
                true => write!(f, "The deflection force is beyond the {limit} of the maker's double tension tester; set the belt by frequency."),
                false => write!(f, "The deflection force is beyond the {limit} of the maker's single tension tester; use the double one."),
            },
            Self::BeyondMeter { min, max } => write!(f, "The span's note is outside the {min} to {max} that Gates' sonic meter reads; set the belt by deflection."),
            Self::RatedAlternatives(drives) => match &drives[..] {
                [] => f.write_str("No rated belt here would carry this duty in about the same space."),
                _ => write!(f, "These rated belts, on pulleys of their own, would carry this duty in about the same space: {}.", drives.join("; ")),
            },
            Self::LineUnknown(lines) => {
                let ids: Vec<&str> = lines.iter().map(|line| line.id()).collect();
                write!(f, "The marking does not settle the line, so no maker's own figures are used. Name the line if the belt is {}.", listed(&ids, "or"))
            },
            Self::LeastTeethUnknown => f.write_str("No catalog here prints the least teeth for this belt, and its rating does not limit them. A small pulley at speed shortens its life; ask the maker."),
            Self::OpenFromEndless => f.write_str("The maker rates this belt only endless. That the open-ended one carries the same, with no credit for length, is our assumption; the clamps must hold it too."),
            Self::AboveMaximumTension { tension, max, publisher, is_needed: true } => write!(f, "The load needs an installation tension of {tension:.1}, but {publisher} allows this belt at most {max:.1}. Do not set more unless the maker agrees."),
            Self::AboveMaximumTension { tension, max, publisher, .. } => write!(f, "A tension of {tension:.1} is above the maximum of {max:.1} that {publisher} allows this belt, and can damage it and the bearings. Use less tension, or a wider belt."),
            Self::TargetAssumes { effective_tension: None, .. } => f.write_str("No load was given, so the target is the whole printed range. A heavy load needs its upper part; give the duty to find that."),
            Self::TargetAssumes { effective_tension: Some(force), is_axis, may_need_more } => match (is_axis, may_need_more) {
                (true, true) => write!(f, "The target is for an axis with an effective tension of {force:.1} and no service factor. Give the service factor, as it raises the target."),
                (true, false) => write!(f, "The target is for an axis that is tensioned for {force:.1}."),
                (false, true) => write!(f, "The target is for two pulleys and a steady effective tension of {force:.1}. A peak torque, a sudden stop or a linear axis needs more; give it if there is one."),
                (false, false) => write!(f, "The target is for two pulleys and an effective tension of up to {force:.1}, which includes the peak or the start."),
            },
            Self::MakerUnknown => f.write_str("The belt's maker is not known, so a measurement gets no verdict. Follow the maker of your machine and give that target, or name the belt's line."),
            Self::Recommended { by, purpose, tension, frequency } => {
                write!(f, "{by} recommends {tension:.1} for {purpose}")?;
                frequency.iter().try_for_each(|frequency| write!(f, ", which is {frequency:.0} on this span"))?;
                f.write_str(".")
            }
            Self::FallingLoad => f.write_str("The load falls if this belt breaks or its teeth jump. Fit a brake or a safety catch that does not depend on the belt, and never use the belt where a fall could injure someone."),
            Self::BeltMassLeftOut => f.write_str("The belt's own mass is not known, so the force and the torque leave it out. Add it to the moving mass."),
            Self::NeedsTensioner { difference } => write!(f, "This belt needs a tensioner. Its centre distance is {difference:.2} longer than that of the other stage, so it hangs loose when the other belt is tight. Add an idler on its slack side, and check the stage with that idler."),
            Self::AtPulley(name, warning) => write!(f, "{name}: {warning}"),
        }
    }
}

fn write_cramped(
    f: &mut fmt::Formatter<'_>,
    gap: Length,
    inward: Length,
    is_estimate: bool,
) -> fmt::Result {
    f.write_str(if is_estimate {
        "The belt may not go on: with flanges, "
    } else {
        "The belt cannot be fitted: "
    })?;
    if gap.mm() > 0.0 {
        write!(
            f,
            "the pulleys are {gap:.1} apart, and must come {inward} closer to take it"
        )?;
    } else {
        f.write_str("the pulleys touch")?;
    }
    f.write_str("; choose a longer belt or smaller pulleys.")
}
