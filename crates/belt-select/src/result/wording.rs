//! What each warning says: what is wrong, and then what to do about it.

use belt_geometry::Side;
use belt_text::{Message, Sayable, about, listed, message, percent};

use crate::result::borrowing;
use crate::result::reason;
use crate::result::warning::{INERTIA, Missing, PEAK_TORQUE, Warning};
use crate::units::{Force, Frequency, Length};

impl Sayable for Warning {
    #[rustfmt::skip]
    fn to_message(&self) -> Message {
        match self {
            // The loads.
            Self::FallingLoad => message!("The load falls if this belt breaks or its teeth jump. Fit a brake or a safety catch that does not depend on the belt, and never use the belt where a fall could injure someone."),
            Self::LowServiceFactor => message!("The service factor is below 1, so the belt is sized for less than its load. Use a factor of 1 or more."),
            Self::PeakAboveRating { peak, is_start: true } => message!("A start under load takes {peak}: the running load and the inertia together. That is more than the belt's rating, and the teeth may jump. Choose a stronger belt, or start more slowly.", peak = about(peak)),
            Self::PeakAboveRating { peak, .. } => message!("The peak load of {peak} is more than the belt's rating, and the teeth may jump. Choose a stronger belt, or limit the motor's torque.", peak = about(peak)),
            Self::PeakGoverns { peak, is_stop, margin } => message!("The belt is sized for the {name} of {peak}, which is more than the design power. Its margin over that load is {margin}.", name = reason::peak_name(*is_stop), peak = about(peak), margin = percent(*margin)),
            Self::PeakNotGiven => message!("No peak torque was given, and a servo motor's peak is several times its rated torque. Give the peak torque, or the belt may be too weak."),
            Self::BaseSpeedAssumed => message!("The given speed is taken as the spindle motor's base speed, where its torque is greatest. If its base speed is lower, the belt is too weak. Give the base speed and the power at that speed."),
            Self::StartsAssumed => message!("This maker's service factor rises with the number of starts a day, and the lowest number is assumed. Give the starts a day."),
            Self::InputUnused { input: input @ (PEAK_TORQUE | INERTIA) } => message!("The service factor does not allow for {input}. We check instead that the rating is at least equal to that load.", input),
            Self::InputUnused { input } => message!("The service factor does not allow for {input}. If the belt needs a margin for that, give a higher service factor.", input),
            Self::BeltMassLeftOut => message!("The belt's own mass is not known, so the force and the torque do not include it. Add it to the moving mass."),
            Self::SpeedNotReached => message!("The travel is too short for the axis to reach this speed and stop again. The belt is still sized for that speed. Check the speed, the acceleration and the travel."),
            Self::AxisStiffness => message!("These belts are endless and are sized for strength only. If the axis must be stiff, design an open-ended belt, whose stretch is known."),
            Self::RotationAssumed => message!("The driver's rotation is not given, so each shaft shows the greater load of the two directions. The span tensions are for the direction that pulls the belt hardest."),

            // The motor's shaft.
            Self::SmallForMotor { diameter, min, is_motor_known: true } => message!("The driver's pitch diameter is {diameter}, and NEMA MG 1 gives a minimum of {min} for an induction motor of this power and speed. The belt can overload the motor's shaft and bearings. Choose a larger pulley, or ask the motor's maker to confirm the shaft load.", diameter = about(diameter), min = about(min)),
            Self::SmallForMotor { diameter, min, .. } => message!("If the driver is on the shaft of an induction motor, its pitch diameter of {diameter} is below the minimum of {min} that NEMA MG 1 gives. Give the machine, the motor and the hours, or a minimum diameter.", diameter = about(diameter), min = about(min)),
            Self::MotorBeyondTable { max } => message!("NEMA's table of minimum pulleys on induction motors ends at {max} for this speed, and a larger motor may need a larger pulley. Ask the motor's maker to confirm the shaft load.", max = about(max)),
            Self::ServoShaftLoad { load, max, motor } => message!("The shaft load is up to {load}, and a servo motor of {motor} typically allows a radial load of {max}. Check the figure for your motor. If it is too low, choose a larger driver, or put the driver on bearings of its own.", load = about(load), motor, max),

            // The tension.
            Self::SlackSpan => message!("The slack side of the belt goes loose under the greatest load, and the teeth may jump. Choose a wider belt or larger pulleys."),
            Self::AboveMaximumTension { tension, max, publisher, is_needed: true } => message!("The load needs an installation tension of {tension}, but the maximum tension of this belt is {max} (source: {publisher}). Do not set more unless the maker agrees.", tension = about(tension), max = about(max), publisher),
            Self::AboveMaximumTension { tension, max, publisher, .. } => message!("A tension of {tension} is above the maximum of {max} for this belt (source: {publisher}). It can damage the belt and the bearings. Use less tension, or a wider belt.", tension = about(tension), max = about(max), publisher),
            Self::AboveShownTension { tension, max } => message!("The measured tension of {tension} is above the highest figure that we know for such a belt, which is {max}. It can damage the belt and the bearings. Slacken the belt, unless its maker or your machine's instructions allow this tension.", tension = about(tension), max = about(max)),
            Self::TensionOutsideRange { min, max } => message!("The given tension is outside the recommended range of {min} to {max}. With less the teeth may jump, and more overloads the belt and the bearings. Set it within that range.", min = about(min), max = about(max)),
            Self::NeedsTensioner { difference } => message!("This belt needs a tensioner. Its centre distance is {difference} longer than that of the other stage, so it hangs loose when the other belt is tight. Add an idler on its slack side, and check this stage with that idler.", difference = about(difference)),
            Self::UpperTension { from, min, max } => message!("The catalog's tension range is {min} to {max}. Only its upper part is shown, because below {from} the slack side goes loose under the greatest load.", min = about(min), max = about(max), from = about(from)),
            Self::TensionDerived { pull } => message!("The maker gives no installation tension for this belt and load. We calculate it from the greatest effective tension, {pull}. Use the maker's figure if you have one.", pull = about(pull)),
            Self::TensionFloor => message!("The right tension for this belt depends on its load, and may be far above the minimum shown. Give the power, the speed and the driver's teeth to find it."),
            Self::TargetAssumes { effective_tension, is_axis, may_need_more } => target_assumes(*effective_tension, *is_axis, *may_need_more),
            Self::MakerUnknown => message!("The belt's maker is not known, so we cannot say whether a tension is right. Follow the instructions for your machine, or name the belt's line."),
            Self::Recommended { by, purpose, tension, frequency } => message!("{by} recommends {tension} for {purpose}{on_span}.", by, tension = about(tension), purpose, on_span = frequency.map(on_this_span).unwrap_or_default()),
            Self::LengthAssumed => message!("The belt's length is not given, so the deflection force assumes that the span is half of the belt."),
            Self::TypicalMass(publisher) => message!("The belt's mass is a typical figure for its profile, from {publisher}. It varies between makers, and so does the span frequency. Weigh the belt to be sure.", publisher),
            Self::BeyondTester { is_beyond_double: true, limit } => message!("The deflection force is more than the {limit} that the maker's double tension tester reads. Set the tension by span frequency.", limit),
            Self::BeyondTester { limit, .. } => message!("The deflection force is more than the {limit} that the maker's single tension tester reads. Use the double tester, or set the tension by span frequency.", limit),
            Self::BeyondMeter { min, max } => message!("The span frequency is outside the {min} to {max} that Gates' sonic tension meter reads. Set the tension by deflection.", min, max),

            // The pulleys and the belt's path.
            Self::HighSpeed { speed, threshold } => message!("The belt and the pulley rims run at {speed}, and stock pulleys are meant for up to {threshold}. Order dynamically balanced pulleys, and ask the maker.", speed = about(speed), threshold),
            Self::FewTeeth { teeth, min, publisher } => message!("The small pulley has {teeth} teeth, and {publisher} gives a minimum of {min} for this profile and speed. The belt's life may be short. Choose a larger pulley, or ask the maker.", teeth, publisher, min),
            Self::SmallForProfile { teeth, min, publisher: Some(publisher) } => message!("This pulley has {teeth} teeth, and {publisher} gives a minimum of {min} for this profile, even at low speed. The belt's life may be short. Use more teeth.", teeth, publisher, min),
            Self::SmallForProfile { teeth, min, .. } => message!("This pulley has {teeth} teeth, and our ratings for this profile start at a minimum of {min}. The belt's life may be short. Use more teeth, or ask the belt's maker.", teeth, min),
            Self::ThinWall { wall, min } => message!("The wall between the bore and the grooves is only {wall} thick, and the pulley may crack. We advise at least {min}. Use more teeth or a smaller bore.", wall = about(wall), min = about(min)),
            Self::LeastTeethEnded { min, max } => message!("The minimum number of teeth is known only up to {max}, where it is {min}. This pulley turns faster and may need more. Ask the maker.", max, min),
            Self::LeastTeethUnknown => message!("The minimum number of teeth for this belt is not known, and a pulley that is too small shortens its life. Confirm the small pulley with the maker."),
            Self::BeyondPulleyLimit(reason) => message!("The table has a rating for this pulley, but {reason}. Do not use it at this speed.", reason),
            Self::FewInMesh { teeth_in_mesh, factor } => message!("Only {teeth_in_mesh} teeth are in mesh, so the rating is multiplied by {factor}. For the full rating, use a larger small pulley or give it more wrap.", teeth_in_mesh, factor),
            Self::LittleWrap { teeth_in_mesh, full } => message!("Ratings assume {full} teeth in mesh, and this pulley has only {teeth_in_mesh}. If it transmits torque, the teeth may jump. Give it more wrap or more teeth.", teeth_in_mesh, full),
            Self::CannotBeFitted { gap, inward, is_estimate } => cannot_be_fitted(*gap, *inward, *is_estimate),
            Self::FitWithPulleys => message!("There is no room to lift the belt over the flanges. Put the belt on the pulleys first, and then slide them on to the shafts."),
            Self::TravelTooShort(belts) => message!("A belt of {belts} teeth cannot be fitted, because the moving pulley cannot loosen it enough. Lengthen the travel, or choose a longer belt.", belts = listed(&Vec::from_iter(belts.iter().map(u32::to_string)), "or")),
            Self::NoFlanges => message!("Neither pulley has flanges, so the belt can run off. Fit two flanges to one pulley, or one to each on opposite sides."),
            Self::LongSpan => message!("The centre distance is long for the small pulley, so the belt can wander. Align the shafts with care. Both pulleys may need flanges."),
            Self::PolyChainIdler => message!("Gates' rating does not allow for idlers. Put an idler on the slack side, lock it in place, and make it no smaller than the smallest pulley."),
            Self::PolyChainBackIdler => message!("An idler on the back of a Poly Chain belt shortens its life, and Gates advises against it. Put the idler on the toothed side."),
            Self::SmallIdler { diameter, min } => message!("An idler of {diameter} bends the belt too sharply. Make it at least {min}.", diameter = about(diameter), min = about(min)),
            Self::NeedsDoubleSided => message!("This toothed pulley runs on the back of the belt. Use a double-sided belt, or a flat idler."),
            Self::ManyPulleys => message!("The makers' ratings are for two pulleys, and each further bend shortens the belt's life. Ask the maker to confirm this drive."),
            Self::OffsetUnknown(side) => message!("The belt's thickness is not known, so a flat idler is taken to touch its pitch line, and the real belt is a little longer. Give the distance from the pitch line to the belt's {face}.", face = if *side == Side::Back { "back" } else { "tooth tips" }),
            Self::OtherPath(length) => message!("The belt could also run the other way round these pulleys, with a length of {length}. Say whether the pulleys are listed clockwise or anticlockwise.", length),
            Self::OffTravel => message!("The moving pulley is drawn where it cannot go, and the figures are for that place. Draw it on its slot or its arc."),

            // The parts to order.
            Self::ListedElsewhere => message!("These are common sizes, but we have no stock list for this line. Check with the supplier that they are sold for this belt."),
            Self::Unlisted => message!("The belt or a pulley is in none of our stock lists. Ask the supplier for its price and delivery time before you choose this drive."),
            Self::MadeToOrder => message!("A pulley is made only to order. Ask the supplier for its price and delivery time."),
            Self::RodPulley => message!("A pulley is sold only as toothed bar in this width. It must be cut to length, bored and given flanges."),
            Self::BoreUnconfirmed => message!("The catalog does not confirm that a pulley or its bush takes the given shaft. Check the bore with the supplier."),

            // Which belt it is.
            Self::LineAssumed(line) => message!("The marking does not name the maker, so these figures hold only if the belt is {name}. Check the belt's maker and type.", name = line.name()),
            Self::LineUnknown(lines) => message!("The marking does not say which maker's belt this is, so no maker's rating is used. Name the line if it is {ids}.", ids = listed(&Vec::from_iter(lines.iter().map(|line| line.id())), "or")),
            Self::JoinedBelt => message!("This belt is welded or spliced, so it is weaker than an endless belt. The ratings and tensions in the catalogs are for endless belts. Ask the supplier what the belt carries with its joint, and what tension it allows."),
            Self::OtherCords => message!("The marking names cords that are not steel, so a rating for steel cords does not hold for this belt. Ask the belt's maker what it carries."),
            Self::OnlyPremiumLines => message!("The lines shown are premium belts, and an ordinary belt with this marking is weaker. Name one of these lines only if the belt is of that type."),
            Self::SamePitch(profiles) => message!("This part does not mesh with {profiles}, although the pitch is the same. Use a belt and pulleys of one profile.", profiles = listed(profiles, "or")),
            Self::WordsIgnored(words) => message!("These words of the marking were ignored: {words}. Check that they do not give a size or a type.", words = belt_text::shorten(&words.join(" "))),
            Self::RatedAlternatives(drives) if drives.is_empty() => message!("No belt with a known rating would carry this duty in about the same space. Ask this belt's maker for its rating."),
            Self::RatedAlternatives(drives) => message!("These belts have a known rating, and would carry this duty in about the same space on new pulleys: {drives}.", drives = drives.join("; ")),

            // Where the figures come from.
            Self::Borrowed { figures, publisher } => message!("These figures come from the tables of {publisher}{scope}: {figures}.", publisher, scope = if borrowing::is_by_profile(figures) { " for the same profile" } else { "" }, figures = listed(figures, "and")),
            Self::Note(note) => note.to_message(),
            Self::Completed(catalog) => message!("Your catalog `{catalog}` supplies some of this line's tables.", catalog),
            Self::GivenRating { width } => message!("The basic rating that you gave is taken to be for a belt {width} wide, on this pulley at this speed. Check that width against the maker's table.", width),
            Self::MachineStandIn { machine, row } => message!("The service factor table does not list the machine \"{machine}\", so it is rated as \"{row}\".", machine, row),
            Self::MotorStandIn { motor, column } => message!("The service factor table does not list the motor \"{motor}\", so it is rated by the table's column \"{column}\".", motor, column),
            Self::CoarseRating { percent } => message!("The rating table is printed with few digits. One step of the last digit is {percent} % of this rating.", percent = libm::round(*percent)),
            Self::CorrectedRating => message!("A figure in the rating table is misprinted or missing, and we use a corrected one. The calculation gives the evidence."),
            Self::TorqueHeld { lowest } => message!("The rating table starts at {lowest}. Below that speed the belt is rated for the same torque.", lowest),
            Self::RatedAsOrdinary(grade) => message!("The marking names the stronger grade {grade}, for which we have no rating. The belt is never rated above an ordinary one of its line, but may carry more.", grade),
            Self::StandardRating(standard) => message!("The rating is not the maker's. It comes from the standard {standard}, for an ordinary rubber belt with glass cords.", standard),
            Self::OpenFromEndless => message!("The maker rates only the endless belt. We assume that the open-ended belt carries the same. Check that the clamps hold the load."),
            Self::NotPrinted(figures) => not_printed(figures),
            Self::TableUnread { role, why } => message!("The table `{role}` in your catalog is not used: {why}.", role, why),
            Self::FigureDoubted { value, table } => message!("This result uses the figure {value} in your table `{table}`, which may be a mistake. Run `belt catalog check` to see why.", value, table),
            Self::AtPulley(name, warning) => message!("{name}: {warning}", name, warning),
        }
    }
}

#[rustfmt::skip]
fn target_assumes(effective_tension: Option<Force>, is_axis: bool, may_need_more: bool) -> Message {
    let Some(force) = effective_tension.map(about) else {
        return message!("No load was given, so the target is the catalog's whole range. A heavily loaded belt needs the upper part of it. Give the duty to find that part.");
    };
    match (is_axis, may_need_more) {
        (true, true) => message!("The target is for a linear axis with an effective tension of {force} and no service factor. Give the service factor, because it raises the target.", force),
        (true, false) => message!("The target is for a linear axis that is tensioned for a force of {force}.", force),
        (false, true) => message!("The target is for two pulleys and a steady effective tension of {force}. A peak torque, a sudden stop or a linear axis needs more tension. Give that load if there is one.", force),
        (false, false) => message!("The target is for two pulleys and an effective tension of up to {force}, which includes the peak or the start.", force),
    }
}

fn on_this_span(frequency: Frequency) -> String {
    format!(", which is {frequency:.0} on this span")
}

#[rustfmt::skip]
fn cannot_be_fitted(gap: Length, inward: Length, is_estimate: bool) -> Message {
    let verdict = if is_estimate { "The belt may be impossible to fit if the pulleys have flanges" } else { "The belt cannot be fitted" };
    let cause = match gap.mm() > 0.0 {
        true => message!("The pulleys are {gap} apart, and must move {inward} closer to take the belt", gap = about(gap), inward),
        false => message!("The pulleys touch"),
    };
    message!("{verdict}. {cause}. Choose a longer belt or smaller pulleys.", verdict, cause)
}

fn not_printed(figures: &str) -> Message {
    let way_out = match figures {
        Missing::RATING => " Give the maker's basic rating.",
        Missing::TENSION => " Give the load, or a target from the belt's maker.",
        Missing::MAXIMUM_TENSION => {
            " Too much tension damages the belt and the bearings, so ask the belt's maker for the limit."
        }
        Missing::MASS => " The span frequency needs it, so weigh the belt or set it by deflection.",
        Missing::ADJUSTMENT => {
            " Leave room to move one shaft both ways, to fit and tension the belt."
        }
        _ => "",
    };
    message!(
        "Our catalogs do not give {figures} for this belt.{way_out}",
        figures,
        way_out
    )
}
