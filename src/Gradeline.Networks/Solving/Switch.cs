namespace Gradeline.Networks.Solving;

/// <summary>A link that may close, or that has a law of its own, as it stands at the moment.</summary>
/// <param name="link">What it is.</param>
/// <param name="index">Its position in the network.</param>
/// <param name="edge">Its edge in the skeleton.</param>
internal sealed class Switch(Link link, int index, int edge)
{
    public Link Link => link;

    public int Index => index;

    public int Edge => edge;

    public LinkState State { get; set; } = link.State;

    /// <summary>A pump's speed or a valve's setting. Not a number for a pipe, and for a valve that is fixed open or closed.</summary>
    public double Setting { get; set; } = FirstSetting(link);

    /// <summary>1 or −1 if it lets flow pass one way only, and else 0.</summary>
    public int OneWay { get; init; }

    /// <summary>Whether, in the present solution, it has had to open because it had no say in its flow.</summary>
    public bool WasPowerless { get; set; }

    public bool IsShut => State <= LinkState.Closed || (link is Pump && Setting == 0);

    /// <summary>Whether it sets a head or a flow, instead of obeying a law.</summary>
    public bool IsRegulating => State == LinkState.Active && link is Valve { Regulates: true } && !double.IsNaN(Setting);

    /// <summary>Whether it is a valve that is set to hold a pressure, able to or not.</summary>
    public bool HoldsPressure => link is Valve { Guarded: not null } && !double.IsNaN(Setting);

    public static double FirstSetting(Link link) => link switch
    {
        Pump pump => pump.Speed,
        Valve { State: LinkState.Active } valve => valve.Setting,
        _ => double.NaN,
    };

    public void Obey(Command command) => (State, Setting) = (command.State, SettingOf(command));

    /// <summary>Nothing but a trial tells whether a pump of constant power has somewhere to send its flow again.</summary>
    public void Retry() => State = State == LinkState.NoLift && link is Pump { Curve: ConstantPowerCurve } ? LinkState.Open : State;

    /// <summary>Whether it has been told so already, whatever it has made of that since.</summary>
    public bool HasObeyed(Command command) =>
        Setting.Equals(SettingOf(command))
            && (!double.IsNaN(Setting) || (State == LinkState.Closed) == (command.State == LinkState.Closed));

    /// <summary>Whether to be told so now would change it.</summary>
    public bool WouldChange(Command command) => State != command.State || !Setting.Equals(SettingOf(command));

    /// <summary>A pump that is merely opened runs at full speed.</summary>
    private double SettingOf(Command command) =>
        command.Setting ?? (link is not Pump ? double.NaN : command.State == LinkState.Closed ? 0 : 1);
}
